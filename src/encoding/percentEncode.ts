import type { Like, TextLike } from '../units/types.js'
import { encodeComponent } from './internal/percent.js'

/**
 * Escapes everything but RFC 3986's unreserved characters, so that the result is safe in any part
 * of a URL. A lone surrogate becomes U+FFFD. O(n).
 *
 * @example
 * percentEncode("it's (é)") // => 'it%27s%20%28%C3%A9%29'
 */
export const percentEncode = <T extends TextLike>(text: T): Like<T> =>
  encodeComponent('percentEncode', text)
