import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { constantly, replaceNeedle } from './internal/replaceNeedle.js'

/**
 * Replaces every occurrence of `needle`. A `$` in the replacement has no special meaning, so use
 * this function when the replacement comes from a user. The time is linear, even in the worst case.
 *
 * @param needle The text to look for.
 * @example
 * replaceLiteral('{price}', '$$5')('only {price}') // => 'only $$5'
 */
export const replaceLiteral = function (
  needle: TextLike,
  replacement: TextLike,
): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall('replaceLiteral', arguments, DataAt.Both)
  return replaceNeedle(
    'replaceLiteral',
    checkedString('replaceLiteral', needle),
    constantly(checkedString('replaceLiteral', replacement)),
    true,
  )
}
