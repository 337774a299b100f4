import { checkText } from '../core/check/checks.js'
import { orderOf } from '../core/read/order.js'
import type { TextLike } from '../core/types.js'
import { compareCodePoints } from '../units/compareCodePoints.js'
import { naturalDifference } from './internal/natural/natural.js'

/**
 * A comparator for natural sort order, in which "p2" comes before "p10". O(n).
 *
 * A run of digits, of any script and length, counts by its value. Signs and decimal points are not
 * read. Other characters compare by code unit, ignoring case, diacritics and the other differences
 * that `loose` ignores. Compatibility forms still count, so ² is not a digit. Texts that tie are
 * put in code point order, so only identical texts compare as equal.
 *
 * This is not collation: it knows no language's alphabet, so Swedish å sorts with a.
 *
 * @example
 * ['p10', 'Q', 'P2', 'é'].sort(compareNatural) // => ['é', 'P2', 'p10', 'Q']
 */
export const compareNatural = (a: TextLike, b: TextLike): -1 | 0 | 1 =>
  orderOf(naturalDifference(checkText('compareNatural', a), checkText('compareNatural', b)), 0) ||
  compareCodePoints(a, b)
