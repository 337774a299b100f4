import { concat } from '../transform/concat.js'
import type { MonoidOf } from './types.js'

/**
 * Concatenation, with the empty string.
 *
 * @example
 * Monoid.concat('a', Monoid.empty) // => 'a'
 */
export const Monoid: MonoidOf<string> = { concat: (a, b) => concat(b)(a), empty: '' }
