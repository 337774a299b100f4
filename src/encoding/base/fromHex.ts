import type { TextLike } from '../../core/types.js'
import type { Bytes } from '../types.js'
import { HEX } from './internal/alphabets.js'
import { decodeBits } from './internal/decodeBits.js'

/**
 * Decodes pairs of hexadecimal digits in either letter case. Anything else, white space too, is a
 * `SyntaxError` that gives the offset. O(n).
 *
 * @example
 * fromHex('c0FF') // => Uint8Array.of(0xc0, 0xff)
 */
export const fromHex = (text: TextLike): Bytes => decodeBits('fromHex', HEX, text)
