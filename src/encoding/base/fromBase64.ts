import type { TextLike } from '../../core/types.js'
import type { Bytes } from '../types.js'
import { BASE64 } from './internal/alphabets.js'
import { decodeBits } from './internal/decodeBits.js'

/**
 * Decodes Base64 to bytes, by the same rules as `atob`: whitespace is ignored, and padding is
 * optional. Any other character throws a `SyntaxError` with its `offset`. To get text, use
 * `textFromBase64`. O(n).
 *
 * It ignores a second argument. For the options of the native `Uint8Array.fromBase64`, such as its
 * strict mode, use `fromBase64With`.
 *
 * @example
 * fromBase64('AQ I') // => Uint8Array.of(1, 2)
 * fromBase64('AQ!') // throws SyntaxError
 */
export const fromBase64 = (text: TextLike): Bytes => decodeBits('fromBase64', BASE64, text)
