import type { Like, TextLike } from '../../core/types.js'
import { escapePoints } from '../../core/write/escape.js'
import { isUnreserved, percentEscapes } from './internal/percent.js'

/**
 * Escapes a name or value of form data, as `URLSearchParams` does: a space becomes `+`, and only
 * letters, digits and `*-._` stay. O(n).
 *
 * @example
 * formEncode('1 + 1') // => '1+%2B+1'
 */
export const formEncode = <T extends TextLike>(text: T): Like<T> =>
  escapePoints('formEncode', text, codePoint => {
    if (codePoint === 0x20) return '+'
    return isUnreserved('*-._', codePoint) ? undefined : percentEscapes(codePoint)
  })
