import { checkCodePoint } from '../core/check/checks.js'
import { checkIterable } from '../core/check/iterables.js'
import { fromPoints } from './internal/fromPoints.js'

/**
 * The string of any number of code points. O(n).
 *
 * @example
 * fromCodePoints(codePoints('x🚀')) // => 'x🚀'
 */
export const fromCodePoints = (codePoints: Iterable<number>): string =>
  fromPoints('fromCodePoints', checkIterable('fromCodePoints', codePoints), checkCodePoint)
