import type { TextLike } from '../../core/types.js'
import type { Bytes } from '../types.js'
import { HEX } from './internal/alphabets.js'
import { decodeBits } from './internal/decodeBits.js'

/**
 * Decodes pairs of hexadecimal digits, in either case, to bytes. Any other character, whitespace
 * included, throws a `SyntaxError` with its `offset`. O(n).
 *
 * @example
 * fromHex('c0FF') // => Uint8Array.of(0xc0, 0xff)
 */
export const fromHex = (text: TextLike): Bytes => decodeBits('fromHex', HEX, text)
