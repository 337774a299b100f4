import type { TextLike } from '../core/types.js'
import { textFromBase64Url as plain } from '../encoding/base/textFromBase64Url.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes URL-safe Base64 to a string, and returns the result in a `Right`. If the text is
 * malformed, or its bytes are not UTF-8, it returns a `Left` with the error. Otherwise the same as
 * `textFromBase64Url` in `ponystring`.
 *
 * @example
 * textFromBase64Url('Pz8_') // => { _tag: 'Right', right: '???' }
 * textFromBase64Url('_w')._tag // => 'Left'
 */
export const textFromBase64Url = (text: TextLike): Either<DataError, string> =>
  attempt(() => plain(text))
