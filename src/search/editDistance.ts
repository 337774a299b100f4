import { checkText } from '../core/check/checks.js'
import type { TextLike } from '../core/types.js'
import { checkDistanceOptions, distanceTo, patternOf } from './internal/distance.js'
import type { DistanceOptions } from './types.js'

const NAME = 'editDistance'

/**
 * How many graphemes must be inserted, removed or replaced to make one text of the other. Canonical
 * equivalents are equal. Past `max` it stops, and gives `max + 1`. With `transpose`, a swap of
 * neighbours that are not edited otherwise counts as one.
 *
 * The time goes with the longer length times the shorter, or times `max`; past 10^10 that is a
 * `RangeError`.
 *
 * @example
 * editDistance('kitten')('sitting') // => 3
 * editDistance('form', { transpose: true })('from') // => 1
 */
export const editDistance = (other: TextLike, options?: DistanceOptions) => {
  const pattern = patternOf(NAME, other)
  const { max, transpose } = checkDistanceOptions(NAME, options)
  return (text: TextLike): number =>
    distanceTo(NAME, pattern, checkText(NAME, text), max, transpose)
}
