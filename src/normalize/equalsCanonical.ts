import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { isSame } from '../core/read/order.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { NFD, toForm } from './door/forms.js'

/**
 * Whether two texts are the same after normalization. Unicode calls such texts canonically
 * equivalent. O(n).
 *
 * @param other The text to compare with.
 * @example
 * equalsCanonical('café')('cafe\u0301') // => true
 * equalsCanonical('fi')('ﬁ') // => false
 */
export const equalsCanonical = function (other: TextLike) {
  checkFirstCall('equalsCanonical', arguments, DataAt.First)
  const expected = toForm('equalsCanonical', NFD, checkedString('equalsCanonical', other))
  return (text: TextLike): boolean => isSame(toForm('equalsCanonical', NFD, text), expected)
}
