import { checkText } from '../core/check/checks.js'
import { orderOf } from '../core/read/order.js'
import type { TextLike } from '../core/types.js'
import { compareCodePoints } from '../units/compareCodePoints.js'
import { naturalDifference } from './internal/natural.js'

/**
 * Orders a list for people to read. Runs of digits, of any script and length, count by value. The
 * rest goes by code unit, blind to case, accents and what else `loose` takes as equal, except for
 * compatibility forms: ² is no digit. Ties fall to code point order, so the order is total. This is
 * not collation: it knows no language's alphabet. O(n).
 *
 * @example
 * ['p10', 'Q', 'P2', 'é'].sort(compareNatural) // => ['é', 'P2', 'p10', 'Q']
 */
export const compareNatural = (a: TextLike, b: TextLike): -1 | 0 | 1 =>
  orderOf(naturalDifference(checkText('compareNatural', a), checkText('compareNatural', b)), 0) ||
  compareCodePoints(a, b)
