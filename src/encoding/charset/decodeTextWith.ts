import { checkOptions } from '../../core/check/options.js'
import type { BytesLike, DecodeTextOptions } from '../types.js'
import { checkBytes } from './internal/bytes.js'
import { decoderFor } from './internal/decoder.js'
import { detectingDecoder } from './internal/detect.js'
import { checkEncoding } from './internal/labels.js'

const NAME = 'decodeTextWith'

/**
 * `decodeText`, but text that has no mark and is in a legacy code page is read in the `fallback`
 * encoding. Binary data is still refused, and so is what is plainly UTF-8 with a damaged part.
 * O(n).
 *
 * @example
 * decodeTextWith({ fallback: 'windows-1252' })(Uint8Array.of(0x74, 0xe9, 0x80)) // => 'té€'
 */
export const decodeTextWith = (options: DecodeTextOptions = {}) => {
  const { fallback } = checkOptions(NAME, options, { fallback: 'string' })
  const label = fallback === undefined ? undefined : checkEncoding(NAME, fallback)
  return (bytes: BytesLike): string => {
    const array = checkBytes(NAME, bytes)
    // Not a variable: in a `catch`, Hermes can miss what a closure has assigned to one.
    const seen = { isLegacy: false }
    try {
      return detectingDecoder(NAME, { onLegacy: () => (seen.isLegacy = true) })(array, true)
    } catch (error) {
      if (!seen.isLegacy || !label) throw error
      return decoderFor(NAME, label, { fatal: true })(array, true)
    }
  }
}
