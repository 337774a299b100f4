import { decodeAs as plain } from '../encoding/charset/decodeAs.js'
import type { BytesLike, DecodeOptions, Encoding } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `decodeAs`, with a `Left` in place of throwing on bad data.
 * Bad arguments of the first call still throw.
 *
 * @example
 * decodeAs('ascii', { fatal: true })(Uint8Array.of(0x61)) // => { _tag: 'Right', right: 'a' }
 * decodeAs('ascii', { fatal: true })(Uint8Array.of(0xe9))._tag // => 'Left'
 */
export const decodeAs = (encoding: Encoding, options?: DecodeOptions) => {
  const run = plain(encoding, options)
  return (bytes: BytesLike): Either<Error, string> => attempt(() => run(bytes))
}
