import { compareNatural } from '../search/compareNatural.js'
import { areEqual } from './internal/operations.js'
import type { OrdOf } from './types.js'

/**
 * The order of `compareNatural`, in which only the same text is equal.
 *
 * @example
 * OrdNatural.compare('page 9', 'Page 10') // => -1
 */
export const OrdNatural: OrdOf<string> = { equals: areEqual, compare: compareNatural }
