import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { clamp } from '../core/read/positions.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { standsAt } from './internal/exact/exact.js'

/**
 * Tells whether the text ends with the needle. With `position`, the text is taken to end at that
 * index. A RegExp as the needle throws a `TypeError`.
 *
 * @param needle The text to look for.
 * @example
 * endsWith('!')('Hello world!') // => true
 * endsWith('o', 8)('Hello world!') // => true
 */
export const endsWith = function (needle: TextLike, position = Infinity) {
  checkFirstCall('endsWith', arguments, DataAt.First)
  const suffix = checkedString('endsWith', needle)
  const end = checkInteger('endsWith', position)
  return (text: TextLike): boolean => {
    const start = clamp(end, checkText('endsWith', text).length) - suffix.length
    return start >= 0 && standsAt(text, suffix, start)
  }
}
