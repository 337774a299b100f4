import { checkNumber } from '../core/check/checks.js'
import { isHigh } from '../core/read/read.js'

/**
 * Whether a code unit is the first half of a surrogate pair.
 *
 * @example
 * isHighSurrogate(0xd842) // => true
 */
export const isHighSurrogate = (unit: number): boolean =>
  isHigh(checkNumber('isHighSurrogate', unit)) && unit === (unit | 0)
