import { checkNoOptions } from '../../core/check/misuse.js'
import type { BytesLike } from '../types.js'
import { checkBytes } from './internal/bytes.js'
import { detectingDecoder } from './internal/detect/detectingDecoder.js'
import { fileFallback } from './internal/detect/fallback.js'

/**
 * Decodes the bytes of a text file to a string, and detects the encoding. A byte order mark decides
 * it. Without one, the file is UTF-16 if its first 64 KiB look like UTF-16, and otherwise UTF-8.
 * O(n).
 *
 * A file that is not valid UTF-8 is read in the code page that its first 1,024 bytes declare, in an
 * XML declaration or in HTML's `<meta>`. As in a browser, Latin-1 and `us-ascii` mean Windows-1252. A
 * file that declares this page counts as mixed if it has more valid UTF-8 characters outside ASCII than
 * bytes that are not valid. A declared name that is unknown, or is not a code page, is ignored. If the
 * file needs a page that the host lacks, the `SyntaxError` names the page.
 *
 * A file that cannot be read throws a `SyntaxError` with the `offset` and the cause: binary data,
 * UTF-32 without a byte order mark, a file cut short, mixed encodings, or a legacy code page that
 * is not declared. A code page is never guessed: name it as the `fallback` of `decodeTextWith`.
 *
 * To look like UTF-16, the bytes must be mostly Latin letters, or have spaces or line ends. At
 * least a third of the code units must be impossible in 8-bit text, and no stretch may be 8-bit
 * text. UTF-8 keeps a stray NUL, NUL padding and terminal color codes. A few Chinese, Japanese or
 * Indic characters in UTF-16, with no byte order mark and no space, can have the same bytes as ASCII
 * text. So if you know the encoding, use `decodeAs`.
 *
 * A file with a byte order mark counts as mixed only if it has a line in another encoding. Very
 * rarely, UTF-16 text spells such a line, as when a lone Gurmukhi letter follows Chinese. A line of
 * a few bytes may also pass unnoticed. `decodeAs` reads a file without this check.
 *
 * @example
 * decodeText(encodeAs('utf-16le')('привет мир')) // => 'привет мир'
 * decodeText(encodeAs('windows-1252')('café!')) // throws SyntaxError
 * decodeText(encodeAs('latin1')('<meta charset=latin1>café!')) // => '<meta charset=latin1>café!'
 * decodeText(encodeUtf8('ok\n\0')) // => 'ok\n\0'
 */
export const decodeText = function (bytes: BytesLike): string {
  checkNoOptions('decodeText', arguments, ['fallback'], 'bytes')
  const decode = detectingDecoder('decodeText', { fallbackTo: fileFallback })
  return decode(checkBytes('decodeText', bytes), true)
}
