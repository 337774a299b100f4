import { checkCodePoint } from '../core/check/checks.js'
import { checkIterable } from '../core/check/iterables.js'
import { fromPoints } from './internal/fromPoints.js'

/**
 * Makes a string from an array or other iterable of code points, however long. O(n).
 *
 * @example
 * fromCodePoints(codePoints('x🚀')) // => 'x🚀'
 */
export const fromCodePoints = (codePoints: Iterable<number>): string =>
  fromPoints('fromCodePoints', checkIterable('fromCodePoints', codePoints), checkCodePoint)
