import { checkText } from './internal/checks.js'
import { checkedString } from './internal/convert.js'
import { isSame } from './internal/order.js'
import type { TextLike } from './types.js'

/**
 * Whether two texts, of either kind, have the same code units. O(n).
 *
 * @example
 * equals('hi')(toUnits('hi')) // => true
 */
export const equals = (other: TextLike) => {
  const expected = checkedString('equals', other)
  return (text: TextLike): boolean => isSame(checkText('equals', text), expected)
}
