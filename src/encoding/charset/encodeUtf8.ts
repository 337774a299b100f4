import { checkText } from '../../core/check/checks.js'
import type { TextLike } from '../../core/types.js'
import type { Bytes } from '../types.js'
import { utf8Of } from './internal/utf8Encode.js'

/**
 * Encodes text as UTF-8 bytes, as `TextEncoder` does. A lone surrogate becomes U+FFFD. O(n).
 *
 * @example
 * encodeUtf8('é') // => Uint8Array.of(0xc3, 0xa9)
 */
export const encodeUtf8 = (text: TextLike): Bytes => utf8Of(checkText('encodeUtf8', text))
