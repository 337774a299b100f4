import { compare } from '../units/compare.js'
import { areEqual } from './internal/operations.js'
import type { OrdOf } from './types.js'

/**
 * An fp-ts `Ord` that orders strings by code unit, as `<` does.
 *
 * @example
 * Ord.compare('a', 'b') // => -1
 */
export const Ord: OrdOf<string> = { equals: areEqual, compare }
