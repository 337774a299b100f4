import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { clamp } from '../core/read/positions.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { forwardFinder } from './internal/exact/exact.js'

/**
 * Returns the index of the first occurrence of the needle at or after `position`, or -1. The time
 * is linear, even in the worst case.
 *
 * @param needle The text to look for.
 * @example
 * indexOf('o', 5)('Hello world!') // => 7
 */
export const indexOf = function (needle: TextLike, position = 0) {
  checkFirstCall('indexOf', arguments, DataAt.First)
  const find = forwardFinder(checkedString('indexOf', needle))
  const from = checkInteger('indexOf', position)
  return (text: TextLike): number => find(text, clamp(from, checkText('indexOf', text).length))
}
