import { joinTwo } from './internal/operations.js'
import type { SemigroupOf } from './types.js'

/**
 * An fp-ts `Semigroup` that concatenates strings.
 *
 * @example
 * Semigroup.concat('a', 'b') // => 'ab'
 */
export const Semigroup: SemigroupOf<string> = { concat: joinTwo }
