import { NFC, toForm } from '../normalize/door/forms.js'
import { equalsCanonical } from '../normalize/equalsCanonical.js'
import { compare } from '../units/compare.js'
import type { OrdOf } from './types.js'

/**
 * An fp-ts `Ord` that orders texts by their NFC forms, as `compareNormalized()` does. This is not
 * alphabetical order.
 *
 * @example
 * OrdCanonical.compare('é', 'e\u0301') // => 0
 */
export const OrdCanonical: OrdOf<string> = {
  equals: (a, b) => equalsCanonical(a)(b),
  compare: (a, b) => compare(toForm('OrdCanonical', NFC, a), toForm('OrdCanonical', NFC, b)),
}
