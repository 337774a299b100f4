import { checkText } from '../core/check/checks.js'
import { commonLength, orderOf } from '../core/read/order.js'
import { isHigh, isLow, peek, pointAt, unitAt } from '../core/read/read.js'
import type { TextLike } from '../core/types.js'

/**
 * Compares two texts by code point, which is also the order of their UTF-8 bytes. It returns -1, 0
 * or 1. A lone surrogate counts as the code point with the same value. O(n).
 *
 * @example
 * compareCodePoints('😀', '\uFFFD') // => 1
 * compare('😀', '\uFFFD') // => -1
 */
export const compareCodePoints = (a: TextLike, b: TextLike): -1 | 0 | 1 => {
  let index = commonLength(checkText('compareCodePoints', a), checkText('compareCodePoints', b))
  if (index === a.length || index === b.length) return orderOf(a.length, b.length)
  const splitsPair = isLow(peek(a, index)) || isLow(peek(b, index))
  if (splitsPair && index > 0 && isHigh(unitAt(a, index - 1))) index--
  return orderOf(pointAt(a, index), pointAt(b, index))
}
