import type { TextLike } from '../core/types.js'
import { fromHex as plain } from '../encoding/base/fromHex.js'
import type { Bytes } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes hexadecimal digits to bytes, and returns the result in a `Right`. If the text is
 * malformed, it returns a `Left` with the error. Otherwise the same as `fromHex` in `ponystring`.
 *
 * @example
 * fromHex('01') // => { _tag: 'Right', right: Uint8Array.of(1) }
 * fromHex('!')._tag // => 'Left'
 */
export const fromHex = (text: TextLike): Either<DataError, Bytes> => attempt(() => plain(text))
