import { equalsCanonical } from '../normalize/equalsCanonical.js'
import type { EqOf } from './types.js'

/**
 * Canonical equivalence.
 *
 * @example
 * EqCanonical.equals('é', 'e\u0301') // => true
 */
export const EqCanonical: EqOf<string> = { equals: (a, b) => equalsCanonical(a)(b) }
