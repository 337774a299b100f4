import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { decodeAs as plain } from '../encoding/charset/decodeAs.js'
import type { BytesLike, DecodeOptions, Encoding } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes bytes in an encoding that you name, and returns the result in a `Right`. If `fatal` is
 * set and the bytes are malformed, it returns a `Left` with the error. Otherwise the same as
 * `decodeAs` in `ponystring`. A bad argument in the first call still throws.
 *
 * @example
 * decodeAs('ascii', { fatal: true })(Uint8Array.of(0x61)) // => { _tag: 'Right', right: 'a' }
 * decodeAs('ascii', { fatal: true })(Uint8Array.of(0xe9))._tag // => 'Left'
 */
export const decodeAs = function (encoding: Encoding, options?: DecodeOptions) {
  checkFirstCall('decodeAs', arguments, DataAt.First, 'bytes')
  const run = plain(encoding, options)
  return (bytes: BytesLike): Either<DataError, string> => attempt(() => run(bytes))
}
