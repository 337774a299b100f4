import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import type { BytesLike, DecodeOptions, Encoding } from '../types.js'
import { checkBytes } from './internal/bytes.js'
import { checkCharset } from './internal/charset.js'
import { checkDecodeOptions } from './internal/decoder.js'

/**
 * Decodes bytes to a string, in an encoding that you name. Malformed bytes become U+FFFD. With
 * `fatal`, they throw a `SyntaxError` with their `offset`. A byte order mark of that encoding
 * is dropped, unless `keepBom` is set. O(n).
 *
 * `'ascii'` means seven bits, and `'latin1'` means windows-1252. `'utf-16'` and `'utf-32'` follow
 * the byte order mark, and are little-endian if there is none.
 *
 * Every other label of the WHATWG Encoding Standard, such as `'windows-1250'` or `'shift_jis'`, names
 * a legacy code page. So do `'cp874'`, `'cp932'`, `'cp936'`, `'cp949'` and `'cp950'`. The page's
 * characters come from the host's `TextDecoder`. If the host lacks the page, or the name is no label,
 * the first call throws a `RangeError` that says which. Node 20 and 22 lack ISO-8859-16 and
 * x-user-defined. No host has the encodings that the standard bans, such as `'iso-2022-kr'`.
 *
 * Where Node's or Chromium's `TextDecoder` gives a wrong character, the result is the standard's. Two
 * differences remain in Node 20, 22 and 24. EUC-JP has 24 more of IBM's symbols. Big5 lacks some 5,000
 * codes, which count as malformed: Hong Kong's characters, the kana, Cyrillic, and symbols such as ①.
 *
 * @example
 * decodeAs('windows-1252')(Uint8Array.of(0x80, 0xe9)) // => '€é'
 * decodeAs('utf-8', { fatal: true })(Uint8Array.of(0xe9)) // throws SyntaxError
 */
export const decodeAs = function (encoding: Encoding, options: DecodeOptions = {}) {
  checkFirstCall('decodeAs', arguments, DataAt.First, 'bytes')
  const charset = checkCharset('decodeAs', encoding)
  const checked = checkDecodeOptions('decodeAs', options)
  return (bytes: BytesLike): string => charset.start(checked)(checkBytes('decodeAs', bytes), true)
}
