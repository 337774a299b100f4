import { compareNatural } from '../search/compareNatural.js'
import { areEqual } from './internal/operations.js'
import type { OrdOf } from './types.js'

/**
 * An fp-ts `Ord` for natural sort order, as `compareNatural` gives it. Two texts are equal only if
 * they are identical.
 *
 * @example
 * OrdNatural.compare('page 9', 'Page 10') // => -1
 */
export const OrdNatural: OrdOf<string> = { equals: areEqual, compare: compareNatural }
