import { areEqual } from './internal/operations.js'
import type { EqOf } from './types.js'

/**
 * Equality by code unit.
 *
 * @example
 * Eq.equals('a', 'a') // => true
 */
export const Eq: EqOf<string> = { equals: areEqual }
