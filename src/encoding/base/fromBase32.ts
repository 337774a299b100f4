import type { TextLike } from '../../core/types.js'
import type { Bytes } from '../types.js'
import { BASE32 } from './internal/alphabets.js'
import { decodeBits } from './internal/decodeBits.js'

/**
 * Decodes Base32 to bytes. Letters may be in either case, whitespace is ignored, and padding is
 * optional. Any other character throws a `SyntaxError` with its `offset`. O(n).
 *
 * @example
 * fromBase32('mzxw 6') // => encodeUtf8('foo')
 */
export const fromBase32 = (text: TextLike): Bytes => decodeBits('fromBase32', BASE32, text)
