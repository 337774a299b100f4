import type { TextLike } from '../../core/types.js'
import type { Bytes } from '../types.js'
import { BASE64_URL } from './internal/alphabets.js'
import { decodeBits } from './internal/decodeBits.js'

/**
 * Decodes URL-safe Base64 to bytes. It works as `fromBase64` does, with `-` and `_` in place of `+`
 * and `/`. To get text, use `textFromBase64Url`. O(n).
 *
 * @example
 * fromBase64Url('-_8') // => Uint8Array.of(0xfb, 0xff)
 */
export const fromBase64Url = (text: TextLike): Bytes =>
  decodeBits('fromBase64Url', BASE64_URL, text)
