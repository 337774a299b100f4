import { checkCodePoint } from '../core/check/checks.js'
import { fromPoints } from './internal/fromPoints.js'

/**
 * The string of these code points. For more than an argument list holds, use `fromCodePoints`.
 *
 * @example
 * fromCodePoint(0x78, 0x1f680) // => 'x🚀'
 * fromCodePoint(0x110000) // throws RangeError
 */
export const fromCodePoint = (...codePoints: number[]): string =>
  fromPoints('fromCodePoint', codePoints, checkCodePoint)
