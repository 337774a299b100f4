import { joinTwo } from './internal/operations.js'
import type { MonoidOf } from './types.js'

/**
 * An fp-ts `Monoid` that concatenates strings. Its `empty` is the empty string.
 *
 * @example
 * Monoid.concat('a', Monoid.empty) // => 'a'
 */
export const Monoid: MonoidOf<string> = { concat: joinTwo, empty: '' }
