import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import { checkOptions } from '../../core/check/options.js'
import type { BytesLike, DecodeTextOptions } from '../types.js'
import { checkBytes } from './internal/bytes.js'
import { detectingDecoder } from './internal/detect.js'
import { fileFallback } from './internal/fallback.js'
import { checkEncoding } from './internal/labels.js'

const NAME = 'decodeTextWith'

/**
 * Decodes a text file as `decodeText` does, but reads a file in a legacy code page with the
 * `fallback` encoding. O(n).
 *
 * The fallback is for a file that has no byte order mark and is not valid UTF-8. Binary data is
 * still refused, and so is a file that is plainly UTF-8 with a damaged part. ISO-2022 is refused
 * too: read ISO-2022-JP with `TextDecoder`. For a stream, `decodeChunks` takes the same option.
 *
 * @example
 * decodeTextWith({ fallback: 'windows-1252' })(Uint8Array.of(0x74, 0xe9, 0x80)) // => 'té€'
 */
export const decodeTextWith = function (options: DecodeTextOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None, 'bytes')
  const { fallback } = checkOptions(NAME, options, { fallback: 'string' })
  const label = fallback === undefined ? undefined : checkEncoding(NAME, fallback)
  const detect = { fallback: label && fileFallback(NAME, label) }
  return (bytes: BytesLike): string => detectingDecoder(NAME, detect)(checkBytes(NAME, bytes), true)
}
