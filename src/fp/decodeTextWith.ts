import { decodeTextWith as plain } from '../encoding/charset/decodeTextWith.js'
import type { BytesLike, DecodeTextOptions } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `decodeTextWith`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * decodeTextWith({ fallback: 'latin1' })(Uint8Array.of(0xe9)) // => { _tag: 'Right', right: 'é' }
 */
export const decodeTextWith = (options?: DecodeTextOptions) => {
  const run = plain(options)
  return (bytes: BytesLike): Either<Error, string> => attempt(() => run(bytes))
}
