import type { Units } from '../core/types.js'
import { compare } from '../units/compare.js'
import { areEqual } from './internal/operations.js'
import type { OrdOf } from './types.js'

/**
 * An fp-ts `Ord` that orders views by code unit.
 *
 * @example
 * UnitsOrd.compare(Uint16Array.of(97), Uint16Array.of(98)) // => -1
 */
export const UnitsOrd: OrdOf<Units> = { equals: areEqual, compare }
