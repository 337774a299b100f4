import type { BytesLike, DecodeOptions, Encoding } from '../types.js'
import { checkBytes } from './internal/bytes.js'
import { checkDecodeOptions, decoderFor } from './internal/decoder.js'
import { checkEncoding } from './internal/labels.js'

/**
 * Decodes bytes in a known encoding. That encoding's own byte-order mark is dropped unless
 * `keepBom` is set. Malformed bytes become U+FFFD, or with `fatal` a `SyntaxError` that gives their
 * offset. `'ascii'` means seven bits, and `'latin1'` windows-1252. `'utf-16'` and `'utf-32'` follow a
 * mark, and are little-endian without one. O(n).
 *
 * @example
 * decodeAs('windows-1252')(Uint8Array.of(0x80, 0xe9)) // => '€é'
 * decodeAs('utf-8', { fatal: true })(Uint8Array.of(0xe9)) // throws SyntaxError
 */
export const decodeAs = (encoding: Encoding, options: DecodeOptions = {}) => {
  const label = checkEncoding('decodeAs', encoding)
  const checked = checkDecodeOptions('decodeAs', options)
  return (bytes: BytesLike): string =>
    decoderFor('decodeAs', label, checked)(checkBytes('decodeAs', bytes), true)
}
