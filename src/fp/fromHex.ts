import type { TextLike } from '../core/types.js'
import { fromHex as plain } from '../encoding/base/fromHex.js'
import type { Bytes } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `fromHex`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * fromHex('01') // => { _tag: 'Right', right: Uint8Array.of(1) }
 * fromHex('!')._tag // => 'Left'
 */
export const fromHex = (text: TextLike): Either<Error, Bytes> => attempt(() => plain(text))
