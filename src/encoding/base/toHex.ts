import type { TextLike } from '../../core/types.js'
import type { BytesLike } from '../types.js'
import { HEX } from './internal/alphabets.js'
import { encodeBits } from './internal/encodeBits.js'

/**
 * Encodes bytes or text as hexadecimal digits in lower case. Text is first encoded as UTF-8. O(n).
 *
 * @example
 * toHex('中') // => 'e4b8ad'
 */
export const toHex = (bytesOrText: BytesLike | TextLike): string =>
  encodeBits('toHex', HEX, bytesOrText, false)
