import { checkNumber } from '../units/internal/checks.js'
import { isHigh } from '../units/internal/read.js'

/**
 * Whether a code unit is the first half of a surrogate pair.
 *
 * @example
 * isHighSurrogate(0xd842) // => true
 */
export const isHighSurrogate = (unit: number): boolean =>
  isHigh(checkNumber('isHighSurrogate', unit)) && unit === (unit | 0)
