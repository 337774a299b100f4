import type { Units } from '../core/types.js'
import { areEqual } from './internal/operations.js'
import type { EqOf } from './types.js'

/**
 * Equality of views by their content.
 *
 * @example
 * UnitsEq.equals(Uint16Array.of(97), Uint16Array.of(97)) // => true
 */
export const UnitsEq: EqOf<Units> = { equals: areEqual }
