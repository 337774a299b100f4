import { like } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { escapePoints } from '../../core/write/escape.js'
import { encodeComponent } from './internal/component.js'
import { isUnreserved, percentEscapes } from './internal/percent.js'

/**
 * Escapes text so that it is safe in any part of a URL. Only ASCII letters, digits and `-._~` stay
 * as they are (RFC 3986). A lone surrogate becomes U+FFFD. O(n).
 *
 * @example
 * percentEncode("it's (é)") // => 'it%27s%20%28%C3%A9%29'
 */
export const percentEncode = <T extends TextLike>(text: T): Like<T> =>
  typeof text === 'string'
    ? like(encodeComponent('percentEncode', text))
    : escapePoints('percentEncode', text, codePoint =>
        isUnreserved('-._~', codePoint) ? undefined : percentEscapes(codePoint),
      )
