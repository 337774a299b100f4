import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { clamp } from '../core/read/positions.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { forwardFinder } from './internal/exact/exact.js'

/**
 * Tells whether the text contains the needle, at or after `position`. The time is linear, even in
 * the worst case. A RegExp as the needle throws a `TypeError`; use `test` for that.
 *
 * @param needle The text to look for.
 * @example
 * includes('world')('Hello world!') // => true
 */
export const includes = function (needle: TextLike, position = 0) {
  checkFirstCall('includes', arguments, DataAt.First)
  const find = forwardFinder(checkedString('includes', needle))
  const from = checkInteger('includes', position)
  return (text: TextLike): boolean =>
    find(text, clamp(from, checkText('includes', text).length)) >= 0
}
