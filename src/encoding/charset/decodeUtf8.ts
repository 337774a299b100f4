import type { BytesLike } from '../types.js'
import { checkBytes } from './internal/bytes.js'
import { dropBom, stringOfUtf8 } from './internal/utf8Decode.js'

/**
 * Decodes UTF-8 bytes to a string, as `TextDecoder` does by default. A leading byte order mark is
 * dropped, and malformed bytes become U+FFFD. To refuse malformed bytes, use `decodeAs('utf-8', {
 * fatal: true })`. O(n).
 *
 * @example
 * decodeUtf8(Uint8Array.of(0xc3, 0xa9, 0xff)) // => 'é\uFFFD'
 */
export const decodeUtf8 = (bytes: BytesLike): string =>
  dropBom(stringOfUtf8('decodeUtf8', checkBytes('decodeUtf8', bytes)))
