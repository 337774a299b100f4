import { areEqual } from './internal/operations.js'
import type { EqOf } from './types.js'

/**
 * An fp-ts `Eq` for strings. Two strings are equal if they have the same code units. As in fp-ts,
 * `undefined` equals no string.
 *
 * @example
 * Eq.equals('a', 'a') // => true
 */
export const Eq: EqOf<string> = { equals: areEqual }
