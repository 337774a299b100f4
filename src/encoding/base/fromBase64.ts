import type { TextLike } from '../../core/types.js'
import type { Bytes } from '../types.js'
import { BASE64 } from './internal/alphabets.js'
import { decodeBits } from './internal/decodeBits.js'

/**
 * WHATWG's forgiving Base64 decode, as `atob` does it: white space and missing padding pass, and
 * anything else is a `SyntaxError` that gives the offset. O(n).
 *
 * @example
 * fromBase64('AQ I') // => Uint8Array.of(1, 2)
 * fromBase64('AQ!') // throws SyntaxError
 */
export const fromBase64 = (text: TextLike): Bytes => decodeBits('fromBase64', BASE64, text)
