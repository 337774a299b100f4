import type { TextLike } from '../core/types.js'
import { textFromBase64 as plain } from '../encoding/base/textFromBase64.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes Base64 to a string, and returns the result in a `Right`. If the text is malformed, or its
 * bytes are not UTF-8, it returns a `Left` with the error. Otherwise the same as `textFromBase64`
 * in `ponystring`.
 *
 * @example
 * textFromBase64('YQ==') // => { _tag: 'Right', right: 'a' }
 * textFromBase64('/w==')._tag // => 'Left'
 */
export const textFromBase64 = (text: TextLike): Either<DataError, string> =>
  attempt(() => plain(text))
