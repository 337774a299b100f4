import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { clamp } from '../core/read/positions.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { backwardFinder } from './internal/exact/exact.js'

/**
 * Returns the index of the last occurrence of the needle that starts at or before `position`, or
 * -1. As in ECMAScript, a `position` of `NaN` means the end of the text. The time is linear, even
 * in the worst case.
 *
 * @param needle The text to look for.
 * @example
 * lastIndexOf('o')('Hello world!') // => 7
 */
export const lastIndexOf = function (needle: TextLike, position = Infinity) {
  checkFirstCall('lastIndexOf', arguments, DataAt.First)
  const find = backwardFinder(checkedString('lastIndexOf', needle))
  const from = Number.isNaN(position) ? Infinity : checkInteger('lastIndexOf', position)
  return (text: TextLike): number => find(text, clamp(from, checkText('lastIndexOf', text).length))
}
