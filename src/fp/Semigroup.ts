import { concat } from '../transform/concat.js'
import type { SemigroupOf } from './types.js'

/**
 * Concatenation.
 *
 * @example
 * Semigroup.concat('a', 'b') // => 'ab'
 */
export const Semigroup: SemigroupOf<string> = { concat: (a, b) => concat(b)(a) }
