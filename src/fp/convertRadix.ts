import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { convertRadix as plain } from '../encoding/base/convertRadix.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Converts a number from one radix to another, and returns the result in a `Right`. If the digits
 * are invalid or too many, it returns a `Left` with the error. Otherwise the same as `convertRadix`
 * in `ponystring`. A bad argument in the first call still throws.
 *
 * @example
 * convertRadix(16, 10)('ff') // => { _tag: 'Right', right: '255' }
 * convertRadix(16, 10)('g')._tag // => 'Left'
 */
export const convertRadix = function (from: number, to: number) {
  checkFirstCall('convertRadix', arguments, DataAt.None)
  const run = plain(from, to)
  return (digits: TextLike): Either<DataError, string> => attempt(() => run(digits))
}
