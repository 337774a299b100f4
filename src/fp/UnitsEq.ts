import type { Units } from '../core/types.js'
import { areEqual } from './internal/operations.js'
import type { EqOf } from './types.js'

/**
 * An fp-ts `Eq` for views. Two views are equal if they have the same code units.
 *
 * @example
 * UnitsEq.equals(Uint16Array.of(97), Uint16Array.of(97)) // => true
 */
export const UnitsEq: EqOf<Units> = { equals: areEqual }
