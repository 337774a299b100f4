import { checkLength, checkText, wrongType } from '../core/check/checks.js'
import { checkIterable } from '../core/check/iterables.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { concatenate } from '../core/write/concatenate.js'
import { asKindOf, checkedString, Convert } from '../core/write/convert.js'
import { isUnits } from '../units/isUnits.js'

/**
 * Joins strings or views, with the separator between them. The result is a string if the separator
 * is a string, and a view if the separator is a view. O(n).
 *
 * @example
 * join(', ')(['a', toUnits('b')]) // => 'a, b'
 */
export const join = function <T extends TextLike>(separator: T) {
  checkFirstCall('join', arguments, DataAt.First, 'list')
  const between = checkedString('join', separator)
  return (pieces: Iterable<TextLike>): Like<T> => {
    if (isUnits(pieces)) throw wrongType('join', 'an iterable of texts', pieces)
    const parts: TextLike[] = []
    let batches = 0
    let length = 0
    for (const piece of checkIterable('join', pieces)) {
      if (parts.length > 0) parts.push(between)
      parts.push(checkText('join', piece))
      if (parts.length - batches < Convert.Batch) continue
      // A lazy iterable may have more pieces than an array can hold.
      const batch = concatenate('join', separator, parts.splice(batches++))
      length = checkLength('join', length + batch.length)
      parts.push(batch)
    }
    return parts.length === 1
      ? asKindOf(separator, checkText('join', parts[0]))
      : concatenate('join', separator, parts)
  }
}
