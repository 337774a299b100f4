import type { TextLike } from '../core/types.js'
import { fromBase64 as plain } from '../encoding/base/fromBase64.js'
import type { Bytes } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `fromBase64`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * fromBase64('AQ==') // => { _tag: 'Right', right: Uint8Array.of(1) }
 * fromBase64('!')._tag // => 'Left'
 */
export const fromBase64 = (text: TextLike): Either<Error, Bytes> => attempt(() => plain(text))
