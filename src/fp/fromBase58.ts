import type { TextLike } from '../core/types.js'
import { fromBase58 as plain } from '../encoding/base/fromBase58.js'
import type { Bytes } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `fromBase58`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * fromBase58('2') // => { _tag: 'Right', right: Uint8Array.of(1) }
 * fromBase58('!')._tag // => 'Left'
 */
export const fromBase58 = (text: TextLike): Either<Error, Bytes> => attempt(() => plain(text))
