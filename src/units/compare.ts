import { checkText } from '../core/check/checks.js'
import { commonLength, orderOf } from '../core/read/order.js'
import { peek } from '../core/read/read.js'
import type { TextLike } from '../core/types.js'

/**
 * Compares two texts by code unit, in the order that `<` gives strings. It returns -1, 0 or 1, so
 * you can pass it to `sort`. O(n).
 *
 * @example
 * ['b', 'a', 'B'].sort(compare) // => ['B', 'a', 'b']
 */
export const compare = (a: TextLike, b: TextLike): -1 | 0 | 1 => {
  if (typeof a === 'string' && typeof b === 'string') return orderOf(a, b)
  const index = commonLength(checkText('compare', a), checkText('compare', b))
  return orderOf(peek(a, index), peek(b, index))
}
