import type { Like, TextLike } from '../core/types.js'
import { capitalized } from './internal/title.js'

/**
 * Titlecases the first letter and lowercases the rest. Punctuation before it is skipped, but a
 * digit is not. O(n).
 *
 * @example
 * capitalize('¿QUÉ TAL?') // => '¿Qué tal?'
 * capitalize('ǆungla') // => 'ǅungla'
 */
export const capitalize = <T extends TextLike>(text: T): Like<T> => capitalized('capitalize', text)
