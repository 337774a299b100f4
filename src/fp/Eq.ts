import { compare } from '../units/compare.js'
import type { EqOf } from './types.js'

/**
 * Equality by code unit.
 *
 * @example
 * Eq.equals('a', 'a') // => true
 */
export const Eq: EqOf<string> = { equals: (a, b) => compare(a, b) === 0 }
