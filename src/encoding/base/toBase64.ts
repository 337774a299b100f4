import type { TextLike } from '../../core/types.js'
import type { BytesLike } from '../types.js'
import { BASE64 } from './internal/alphabets.js'
import { encodeBits } from './internal/encodeBits.js'

/**
 * Encodes bytes or text as Base64 with padding (RFC 4648). Text is first encoded as UTF-8. O(n).
 *
 * It ignores a second argument. For the options of the native `Uint8Array#toBase64`, use
 * `toBase64With`. For the URL-safe alphabet without padding, use `toBase64Url`.
 *
 * @example
 * toBase64('é?') // => 'w6k/'
 * toBase64(Uint8Array.of(1)) // => 'AQ=='
 */
export const toBase64 = (bytesOrText: BytesLike | TextLike): string =>
  encodeBits('toBase64', BASE64, bytesOrText, true)
