import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { decodeTextWith as plain } from '../encoding/charset/decodeTextWith.js'
import type { BytesLike, DecodeTextOptions } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes a text file, with a fallback encoding for a legacy code page, and returns the result in a
 * `Right`. If the file cannot be read, it returns a `Left` with the error. Otherwise the same as
 * `decodeTextWith` in `ponystring`.
 *
 * @example
 * decodeTextWith({ fallback: 'latin1' })(Uint8Array.of(0xe9)) // => { _tag: 'Right', right: 'é' }
 */
export const decodeTextWith = function (options?: DecodeTextOptions) {
  checkFirstCall('decodeTextWith', arguments, DataAt.None, 'bytes')
  const run = plain(options)
  return (bytes: BytesLike): Either<DataError, string> => attempt(() => run(bytes))
}
