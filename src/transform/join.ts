import { checkText, wrongType } from '../core/check/checks.js'
import { checkIterable } from '../core/read/iterables.js'
import type { Like, TextLike } from '../core/types.js'
import { concatenate } from '../core/write/concatenate.js'
import { asKindOf, checkedString } from '../core/write/convert.js'
import { isUnits } from '../units/isUnits.js'

/**
 * Joins pieces of either kind into text of the separator's kind. O(n).
 *
 * @example
 * join(', ')(['a', toUnits('b')]) // => 'a, b'
 */
export const join = <T extends TextLike>(separator: T) => {
  const between = checkedString('join', separator)
  return (pieces: Iterable<TextLike>): Like<T> => {
    if (isUnits(pieces)) throw wrongType('join', 'an iterable of texts', pieces)
    const parts: TextLike[] = []
    for (const piece of checkIterable('join', pieces)) {
      if (parts.length > 0) parts.push(between)
      parts.push(checkText('join', piece))
    }
    return parts.length === 1
      ? asKindOf(separator, parts[0])
      : concatenate('join', separator, parts)
  }
}
