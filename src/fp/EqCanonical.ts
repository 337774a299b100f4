import { equalsCanonical } from '../normalize/equalsCanonical.js'
import type { EqOf } from './types.js'

/**
 * An fp-ts `Eq` for canonical equivalence. Two texts are equal if they are the same after
 * normalization to NFC.
 *
 * @example
 * EqCanonical.equals('é', 'e\u0301') // => true
 */
export const EqCanonical: EqOf<string> = { equals: (a, b) => equalsCanonical(a)(b) }
