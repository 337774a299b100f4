import type { BytesLike } from '../types.js'
import { checkBytes } from './internal/bytes.js'
import { detectingDecoder } from './internal/decoder.js'

/**
 * Decodes a file as people save it: by its byte-order mark, else as UTF-16 where the zero bytes in
 * its first 64 KiB show it, else as UTF-8. Bytes that are not valid in that encoding are a
 * `SyntaxError` that gives the offset. It never guesses a legacy code page. O(n).
 *
 * @example
 * decodeText(encodeAs('utf-16le')('привет мир')) // => 'привет мир'
 * decodeText(encodeAs('windows-1252')('café!')) // throws SyntaxError
 */
export const decodeText = (bytes: BytesLike): string =>
  detectingDecoder('decodeText')(checkBytes('decodeText', bytes), true)
