import type { TextLike } from '../core/types.js'
import { toBase58 as plain } from '../encoding/base/toBase58.js'
import type { BytesLike } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Encodes bytes as Base58, and returns the result in a `Right`. If there are too many bytes, it
 * returns a `Left` with the error. Otherwise the same as `toBase58` in `ponystring`.
 *
 * @example
 * toBase58(Uint8Array.of(1)) // => { _tag: 'Right', right: '2' }
 * toBase58(new Uint8Array(5000))._tag // => 'Left'
 */
export const toBase58 = (bytesOrText: BytesLike | TextLike): Either<DataError, string> =>
  attempt(() => plain(bytesOrText))
