import { fromCodePoint as plain } from '../codepoint/fromCodePoint.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Makes a string from code points, and returns the result in a `Right`. If a number is not a code
 * point, it returns a `Left` with the error. Otherwise the same as `fromCodePoint` in `ponystring`.
 *
 * @example
 * fromCodePoint(0x61) // => { _tag: 'Right', right: 'a' }
 * fromCodePoint(0x110000)._tag // => 'Left'
 */
export const fromCodePoint = (...codePoints: number[]): Either<DataError, string> =>
  attempt(() => plain(...codePoints))
