import type { TextLike } from '../core/types.js'
import { fromBase58 as plain } from '../encoding/base/fromBase58.js'
import type { Bytes } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes Base58 to bytes, and returns the result in a `Right`. If the text is malformed or too
 * long, it returns a `Left` with the error. Otherwise the same as `fromBase58` in `ponystring`.
 *
 * @example
 * fromBase58('2') // => { _tag: 'Right', right: Uint8Array.of(1) }
 * fromBase58('!')._tag // => 'Left'
 */
export const fromBase58 = (text: TextLike): Either<DataError, Bytes> => attempt(() => plain(text))
