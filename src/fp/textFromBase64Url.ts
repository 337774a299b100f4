import type { TextLike } from '../core/types.js'
import { textFromBase64Url as plain } from '../encoding/base/textFromBase64Url.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * Decodes URL-safe Base64 to a string, as the root's `textFromBase64Url` does. On bad data it
 * returns a `Left` with the error, and does not throw.
 *
 * @example
 * textFromBase64Url('Pz8_') // => { _tag: 'Right', right: '???' }
 * textFromBase64Url('_w')._tag // => 'Left'
 */
export const textFromBase64Url = (text: TextLike): Either<Error, string> =>
  attempt(() => plain(text))
