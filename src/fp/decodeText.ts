import { decodeText as plain } from '../encoding/charset/decodeText.js'
import type { BytesLike } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `decodeText`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * decodeText(Uint8Array.of(0x61)) // => { _tag: 'Right', right: 'a' }
 * decodeText(Uint8Array.of(0xe9))._tag // => 'Left'
 */
export const decodeText = (bytes: BytesLike): Either<Error, string> => attempt(() => plain(bytes))
