import { checkCodePoint } from '../core/check/checks.js'
import { fromPoints } from './internal/fromPoints.js'

/**
 * Makes a string from code points, like `String.fromCodePoint`. If there are too many for an
 * argument list, use `fromCodePoints`.
 *
 * @example
 * fromCodePoint(0x78, 0x1f680) // => 'x🚀'
 * fromCodePoint(0x110000) // throws RangeError
 */
export const fromCodePoint = (...codePoints: number[]): string =>
  fromPoints('fromCodePoint', codePoints, checkCodePoint)
