import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import type { BytesLike, DecodeOptions, Encoding } from '../types.js'
import { checkBytes } from './internal/bytes.js'
import { checkDecodeOptions, decoderFor } from './internal/decoder.js'
import { checkEncoding } from './internal/labels.js'

/**
 * Decodes bytes to a string, in an encoding that you name. Malformed bytes become U+FFFD. With
 * `fatal`, they throw a `SyntaxError` that gives their offset. A byte order mark of that encoding
 * is dropped, unless `keepBom` is set. O(n).
 *
 * `'ascii'` means seven bits, and `'latin1'` means windows-1252. `'utf-16'` and `'utf-32'` follow
 * the byte order mark, and are little-endian if there is none.
 *
 * @example
 * decodeAs('windows-1252')(Uint8Array.of(0x80, 0xe9)) // => '€é'
 * decodeAs('utf-8', { fatal: true })(Uint8Array.of(0xe9)) // throws SyntaxError
 */
export const decodeAs = function (encoding: Encoding, options: DecodeOptions = {}) {
  checkFirstCall('decodeAs', arguments, DataAt.First, 'bytes')
  const label = checkEncoding('decodeAs', encoding)
  const checked = checkDecodeOptions('decodeAs', options)
  return (bytes: BytesLike): string =>
    decoderFor('decodeAs', label, checked)(checkBytes('decodeAs', bytes), true)
}
