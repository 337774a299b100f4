import type { TextLike } from '../../core/types.js'
import { BASE64_URL } from './internal/alphabets.js'
import { decodeUtf8Bits } from './internal/decodeUtf8Bits.js'

/**
 * Decodes URL-safe Base64, such as the payload of a JWT, and reads the bytes as UTF-8. It undoes
 * `toBase64Url` of text, and is otherwise like `textFromBase64`. O(n).
 *
 * @example
 * textFromBase64Url('eyJxIjoiPz8_In0') // => '{"q":"???"}'
 */
export const textFromBase64Url = (text: TextLike): string =>
  decodeUtf8Bits('textFromBase64Url', BASE64_URL, text, 'fromBase64Url')
