import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import {
  checkDistanceOptions,
  distanceTo,
  measured,
  patternOf,
} from './internal/distance/distance.js'
import type { DistanceOptions } from './types.js'

const NAME = 'editDistance'

/**
 * The Levenshtein distance: how many graphemes must be inserted, removed or replaced to turn one
 * text into the other. Canonically equivalent graphemes are equal.
 *
 * If the distance is more than `max`, the result is `max + 1`. With `transpose`, swapping two
 * neighbors counts as one edit, provided that neither is edited again.
 *
 * The work is the longer length times the shorter length, or times `max` if that is less. More than
 * 10^10 throws a `RangeError`.
 *
 * @param other The text to compare with.
 * @example
 * editDistance('kitten')('sitting') // => 3
 * editDistance('form', { transpose: true })('from') // => 1
 * editDistance('Straße', { ignoreCase: true })('STRASSE') // => 0
 */
export const editDistance = function (other: TextLike, options?: DistanceOptions) {
  checkFirstCall(NAME, arguments, DataAt.First)
  const { max, transpose, ignoreCase } = checkDistanceOptions(NAME, options)
  const pattern = patternOf(NAME, other, ignoreCase)
  return (text: TextLike): number =>
    distanceTo(NAME, pattern, measured(NAME, text, ignoreCase), max, transpose)
}
