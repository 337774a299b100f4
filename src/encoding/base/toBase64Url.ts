import type { TextLike } from '../../core/types.js'
import type { BytesLike } from '../types.js'
import { BASE64_URL } from './internal/alphabets.js'
import { encodeBits } from './internal/encodeBits.js'

/**
 * Encodes bytes or text as URL-safe Base64, which JSON Web Tokens use. It has `-` and `_` in place
 * of `+` and `/`, and no padding. Text is first encoded as UTF-8. O(n).
 *
 * @example
 * toBase64Url('é?!') // => 'w6k_IQ'
 */
export const toBase64Url = (bytesOrText: BytesLike | TextLike): string =>
  encodeBits('toBase64Url', BASE64_URL, bytesOrText, false)
