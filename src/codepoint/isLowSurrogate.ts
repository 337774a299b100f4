import { checkNumber } from '../units/internal/checks.js'
import { isLow } from '../units/internal/read.js'

/**
 * Whether a code unit is the second half of a surrogate pair.
 *
 * @example
 * isLowSurrogate(0xdfb7) // => true
 */
export const isLowSurrogate = (unit: number): boolean =>
  isLow(checkNumber('isLowSurrogate', unit)) && unit === (unit | 0)
