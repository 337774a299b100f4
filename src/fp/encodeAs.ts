import type { TextLike } from '../core/types.js'
import { encodeAs as plain } from '../encoding/charset/encodeAs.js'
import type { Bytes, EncodeOptions, Encoding } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `encodeAs`, with a `Left` in place of throwing on bad data.
 * Bad arguments of the first call still throw.
 *
 * @example
 * encodeAs('ascii')('a') // => { _tag: 'Right', right: Uint8Array.of(0x61) }
 * encodeAs('ascii')('é')._tag // => 'Left'
 */
export const encodeAs = (encoding: Encoding, options?: EncodeOptions) => {
  const run = plain(encoding, options)
  return (text: TextLike): Either<Error, Bytes> => attempt(() => run(text))
}
