import { digitValue } from '../../core/read/digits.js'
import { malformed } from '../../core/read/malformed.js'
import type { TextLike } from '../../core/types.js'
import { checkedString } from '../../core/write/convert.js'
import { BASE64 } from '../base/internal/alphabets.js'
import { decodeBits } from '../base/internal/decodeBits.js'
import { utf8Of } from '../charset/internal/utf8Encode.js'
import type { Bytes, DataUrl } from '../types.js'
import { contentOfDataUrl, escapeHeader } from './internal/dataUrl.js'
import { canonicalMediaType } from './internal/mediaType.js'
import { decodeLeniently } from './internal/percent.js'

const NAME = 'fromDataUrl'

const percentDecodeBytes = (body: string): Bytes => {
  const bytes = utf8Of(body)
  let size = 0
  for (let index = 0; index < bytes.length; index++) {
    const high = bytes[index] === 0x25 ? digitValue(bytes[index + 1]) : 16
    const low = high < 16 ? digitValue(bytes[index + 2]) : 16
    bytes[size++] = low < 16 ? 16 * high + low : bytes[index]
    if (low < 16) index += 2
  }
  return bytes.slice(0, size)
}

/**
 * Reads the media type and the bytes of a `data:` URL, as `fetch` does. If the media type is
 * missing or invalid, it is `text/plain;charset=US-ASCII`. Text that is not a `data:` URL throws a
 * `SyntaxError`. The `offset` of a Base64 error counts from the start of the data. O(n).
 *
 * @example
 * fromDataUrl('data:image/GIF;base64,R0lG') // => { mediaType: 'image/gif', bytes: encodeUtf8('GIF') }
 */
export const fromDataUrl = (text: TextLike): DataUrl => {
  const url = contentOfDataUrl(NAME, checkedString(NAME, text))
  const comma = url.indexOf(',')
  if (comma < 0) throw malformed(NAME, 'expected a comma before the end', text.length)

  // Only printable ASCII is left to trim, so every engine's own `trim` agrees.
  const header = escapeHeader(NAME, url.slice(0, comma)).trim()
  const type = header.replace(/; *base64$/i, '')
  const mediaType =
    canonicalMediaType(type[0] === ';' ? `text/plain${type}` : type) ??
    'text/plain;charset=US-ASCII'
  const body = url.slice(comma + 1)
  if (type === header) return { mediaType, bytes: percentDecodeBytes(body) }
  return {
    mediaType,
    bytes: decodeBits(`${NAME}: in the data`, BASE64, decodeLeniently(NAME, body)),
  }
}
