import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { encodeAs as plain } from '../encoding/charset/encodeAs.js'
import type { Bytes, EncodeOptions, Encoding } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Encodes the text in an encoding that you name, and returns the result in a `Right`. If the
 * encoding lacks a character, it returns a `Left` with the error. Otherwise the same as `encodeAs`
 * in `ponystring`. A bad argument in the first call still throws.
 *
 * @example
 * encodeAs('ascii')('a') // => { _tag: 'Right', right: Uint8Array.of(0x61) }
 * encodeAs('ascii')('é')._tag // => 'Left'
 */
export const encodeAs = function (encoding: Encoding, options?: EncodeOptions) {
  checkFirstCall('encodeAs', arguments, DataAt.First)
  const run = plain(encoding, options)
  return (text: TextLike): Either<DataError, Bytes> => attempt(() => run(text))
}
