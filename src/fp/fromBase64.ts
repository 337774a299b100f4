import type { TextLike } from '../core/types.js'
import { fromBase64 as plain } from '../encoding/base/fromBase64.js'
import type { Bytes } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes Base64 to bytes, and returns the result in a `Right`. If the text is malformed, it
 * returns a `Left` with the error. Otherwise the same as `fromBase64` in `ponystring`.
 *
 * @example
 * fromBase64('AQ==') // => { _tag: 'Right', right: Uint8Array.of(1) }
 * fromBase64('!')._tag // => 'Left'
 */
export const fromBase64 = (text: TextLike): Either<DataError, Bytes> => attempt(() => plain(text))
