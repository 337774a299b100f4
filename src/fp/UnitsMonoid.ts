import { checkText } from '../core/check/checks.js'
import type { Units } from '../core/types.js'
import { concatenate } from '../core/write/concatenate.js'
import type { MonoidOf } from './types.js'

/**
 * An fp-ts `Monoid` that concatenates views.
 *
 * @example
 * UnitsMonoid.concat(Uint16Array.of(97), Uint16Array.of(98)) // => Uint16Array.of(97, 98)
 */
export const UnitsMonoid: MonoidOf<Units> = {
  concat: (a, b) =>
    concatenate('UnitsMonoid', a, [checkText('UnitsMonoid', a), checkText('UnitsMonoid', b)]),
  // A getter, so that importing does no work.
  get empty() {
    return new Uint16Array(0)
  },
}
