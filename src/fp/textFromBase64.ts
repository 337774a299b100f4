import type { TextLike } from '../core/types.js'
import { textFromBase64 as plain } from '../encoding/base/textFromBase64.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `textFromBase64`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * textFromBase64('YQ==') // => { _tag: 'Right', right: 'a' }
 * textFromBase64('/w==')._tag // => 'Left'
 */
export const textFromBase64 = (text: TextLike): Either<Error, string> => attempt(() => plain(text))
