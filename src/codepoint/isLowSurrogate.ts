import { checkNumber } from '../core/check/checks.js'
import { isLow } from '../core/read/read.js'

/**
 * Whether a code unit is the second half of a surrogate pair.
 *
 * @example
 * isLowSurrogate(0xdfb7) // => true
 */
export const isLowSurrogate = (unit: number): boolean =>
  isLow(checkNumber('isLowSurrogate', unit)) && unit === (unit | 0)
