import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { isSame } from '../core/read/order.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'

/**
 * Whether two texts have the same code units. Each may be a string or a view. O(n).
 *
 * @param other The text to compare with.
 * @example
 * equals('hi')(toUnits('hi')) // => true
 */
export const equals = function (other: TextLike) {
  checkFirstCall('equals', arguments, DataAt.First)
  const expected = checkedString('equals', other)
  return (text: TextLike): boolean => isSame(checkText('equals', text), expected)
}
