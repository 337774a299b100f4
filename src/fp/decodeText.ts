import { checkNoOptions } from '../core/check/misuse.js'
import { decodeText as plain } from '../encoding/charset/decodeText.js'
import type { BytesLike } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes a text file in the encoding that it detects, and returns the result in a `Right`. If the
 * file cannot be read, it returns a `Left` with the error. Otherwise the same as `decodeText` in
 * `ponystring`.
 *
 * @example
 * decodeText(Uint8Array.of(0x61)) // => { _tag: 'Right', right: 'a' }
 * decodeText(Uint8Array.of(0xe9))._tag // => 'Left'
 */
export const decodeText = function (bytes: BytesLike): Either<DataError, string> {
  checkNoOptions('decodeText', arguments, ['fallback'], 'bytes')
  return attempt(() => plain(bytes))
}
