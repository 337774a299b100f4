import type { TextLike } from '../../core/types.js'
import { BASE64 } from './internal/alphabets.js'
import { decodeUtf8Bits } from './internal/decodeUtf8Bits.js'

/**
 * Decodes Base64 and reads the bytes as UTF-8. It gives back the string that `toBase64` was given,
 * and keeps a byte order mark at the start. Throws a `SyntaxError` if the Base64 is malformed or
 * the bytes are not UTF-8. O(n).
 *
 * @example
 * textFromBase64('w6k/') // => 'é?'
 */
export const textFromBase64 = (text: TextLike): string =>
  decodeUtf8Bits('textFromBase64', BASE64, text, 'fromBase64')
