import type { BytesLike } from '../types.js'
import { checkBytes } from './internal/bytes.js'
import { detectingDecoder } from './internal/detect.js'

/**
 * Decodes a file as people save it: by its byte-order mark, else as UTF-16 where its first 64 KiB
 * show that, else as UTF-8. What it cannot read is a `SyntaxError` that gives the offset and the
 * cause: binary data, UTF-32 without a mark, a file cut short, mixed encodings, or a legacy code
 * page, which it never guesses. O(n).
 *
 * @example
 * decodeText(encodeAs('utf-16le')('привет мир')) // => 'привет мир'
 * decodeText(encodeAs('windows-1252')('café!')) // throws SyntaxError
 */
export const decodeText = (bytes: BytesLike): string =>
  detectingDecoder('decodeText', {})(checkBytes('decodeText', bytes), true)
