import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import { checkOptions } from '../../core/check/options.js'
import type { BytesLike, DecodeTextOptions } from '../types.js'
import { checkBytes } from './internal/bytes.js'
import { checkCharset } from './internal/charset.js'
import { detectingDecoder } from './internal/detect/detectingDecoder.js'
import { fileFallback } from './internal/detect/fallback.js'

const NAME = 'decodeTextWith'

/**
 * Decodes a text file as `decodeText` does, but reads a file in a legacy code page with the
 * `fallback` encoding. O(n).
 *
 * The fallback is any encoding that `decodeAs` reads. It is for a file that has no byte order mark
 * and is not valid UTF-8. You must know the code page, since a wrong one garbles the text without an
 * error. It replaces a code page that the file declares. For a stream, `decodeChunks` takes the same option.
 *
 * Binary data is still refused, and so are bytes that the fallback cannot read. ISO-2022 is refused
 * unless the fallback is `'iso-2022-jp'`.
 *
 * A file that mixes UTF-8 with a code page is refused too. That check ends 64 KiB after the first
 * byte that is not UTF-8, and can miss a few characters of UTF-8 among many of the code page. A word
 * or two in a code page can also be valid UTF-8 by chance. If all your files have the same encoding,
 * use `decodeAs`.
 *
 * @example
 * decodeTextWith({ fallback: 'windows-1252' })(Uint8Array.of(0x74, 0xe9, 0x80)) // => 'té€'
 */
export const decodeTextWith = function (options: DecodeTextOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None, 'bytes')
  const { fallback } = checkOptions(NAME, options, { fallback: 'string' })
  const charset = fallback === undefined ? undefined : checkCharset(NAME, fallback)
  const detect = { charset, fallbackTo: fileFallback }
  return (bytes: BytesLike): string => detectingDecoder(NAME, detect)(checkBytes(NAME, bytes), true)
}
