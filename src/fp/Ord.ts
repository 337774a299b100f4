import { compare } from '../units/compare.js'
import { areEqual } from './internal/operations.js'
import type { OrdOf } from './types.js'

/**
 * The order of `<`.
 *
 * @example
 * Ord.compare('a', 'b') // => -1
 */
export const Ord: OrdOf<string> = { equals: areEqual, compare }
