import type { TextLike } from '../core/types.js'
import { fromBase64Url as plain } from '../encoding/base/fromBase64Url.js'
import type { Bytes } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes URL-safe Base64 to bytes, and returns the result in a `Right`. If the text is malformed,
 * it returns a `Left` with the error. Otherwise the same as `fromBase64Url` in `ponystring`.
 *
 * @example
 * fromBase64Url('AQ') // => { _tag: 'Right', right: Uint8Array.of(1) }
 * fromBase64Url('!')._tag // => 'Left'
 */
export const fromBase64Url = (text: TextLike): Either<DataError, Bytes> =>
  attempt(() => plain(text))
