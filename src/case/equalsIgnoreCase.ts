import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { isSame } from '../core/read/order.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { caselessKey, initialOfKey } from './door/caseless.js'

const NAME = 'equalsIgnoreCase'

/**
 * Whether two texts are equal when case and normalization are ignored. Unicode calls this a
 * canonical caseless match. O(n).
 *
 * @example
 * equalsIgnoreCase('Straße É')('STRASSE e\u0301') // => true
 */
export const equalsIgnoreCase = function (other: TextLike) {
  checkFirstCall(NAME, arguments, DataAt.First)
  const string = checkedString(NAME, other)
  const initial = initialOfKey(NAME, string)
  let key: TextLike | undefined
  return (text: TextLike): boolean => {
    // Most texts that differ do so at once, and then neither key is needed.
    const own = initialOfKey(NAME, checkText(NAME, text))
    if (own !== initial && own !== 0 && initial !== 0) return false
    key ??= caselessKey(NAME, string)
    return isSame(caselessKey(NAME, text), key)
  }
}
