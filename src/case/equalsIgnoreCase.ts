import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { isSame } from '../core/read/order.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { caselessKey } from './door/caseless.js'
import { quickEquals } from './internal/quickEquals.js'

const NAME = 'equalsIgnoreCase'

/**
 * Whether two texts are equal when case and normalization are ignored. Unicode calls this a
 * canonical caseless match. O(n).
 *
 * @param other The text to compare with.
 * @example
 * equalsIgnoreCase('Straße É')('STRASSE e\u0301') // => true
 */
export const equalsIgnoreCase = function (other: TextLike) {
  checkFirstCall(NAME, arguments, DataAt.First)
  const string = checkedString(NAME, other)
  let key: TextLike | undefined
  return (text: TextLike): boolean =>
    quickEquals(string, checkText(NAME, text)) ??
    isSame(caselessKey(NAME, text), (key ||= caselessKey(NAME, string)))
}
