import type { TextLike } from '../core/types.js'
import { fromBase32 as plain } from '../encoding/base/fromBase32.js'
import type { Bytes } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes Base32 to bytes, and returns the result in a `Right`. If the text is malformed, it
 * returns a `Left` with the error. Otherwise the same as `fromBase32` in `ponystring`.
 *
 * @example
 * fromBase32('AE') // => { _tag: 'Right', right: Uint8Array.of(1) }
 * fromBase32('!')._tag // => 'Left'
 */
export const fromBase32 = (text: TextLike): Either<DataError, Bytes> => attempt(() => plain(text))
