import { checkCurried } from '../core/check/curried.js'
import { isSame } from '../core/read/order.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { caselessKey } from './internal/caseless.js'

const NAME = 'equalsIgnoreCase'

/**
 * Unicode's canonical caseless match: equality that ignores case and normalization. O(n).
 *
 * @example
 * equalsIgnoreCase('Straße É')('STRASSE e\u0301') // => true
 */
export const equalsIgnoreCase: (other: TextLike) => (text: TextLike) => boolean = (
  other,
  ...rest: unknown[]
) => {
  checkCurried(NAME, rest)
  const expected = caselessKey(NAME, checkedString(NAME, other))
  return (text: TextLike): boolean => isSame(caselessKey(NAME, text), expected)
}
