import { fromCodePoint as plain } from '../codepoint/fromCodePoint.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `fromCodePoint`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * fromCodePoint(0x61) // => { _tag: 'Right', right: 'a' }
 * fromCodePoint(0x110000)._tag // => 'Left'
 */
export const fromCodePoint = (...codePoints: number[]): Either<Error, string> =>
  attempt(() => plain(...codePoints))
