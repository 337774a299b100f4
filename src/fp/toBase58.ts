import type { TextLike } from '../core/types.js'
import { toBase58 as plain } from '../encoding/base/toBase58.js'
import type { BytesLike } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `toBase58`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * toBase58(Uint8Array.of(1)) // => { _tag: 'Right', right: '2' }
 * toBase58(new Uint8Array(5000))._tag // => 'Left'
 */
export const toBase58 = (bytesOrText: BytesLike | TextLike): Either<Error, string> =>
  attempt(() => plain(bytesOrText))
