import type { TextLike } from '../../core/types.js'
import type { BytesLike } from '../types.js'
import { BASE64_URL } from './internal/alphabets.js'
import { encodeBits } from './internal/encodeBits.js'

/**
 * Base64 with `-` and `_` and no padding, as URLs and JSON Web Tokens use it. Text is taken as
 * UTF-8. O(n).
 *
 * @example
 * toBase64Url('é?!') // => 'w6k_IQ'
 */
export const toBase64Url = (bytesOrText: BytesLike | TextLike): string =>
  encodeBits('toBase64Url', BASE64_URL, bytesOrText, false)
