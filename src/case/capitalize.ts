import { checkNoOptions } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { isAlphanumericAt } from '../segment/internal/letters.js'
import { capitalized } from './internal/capitalized.js'

/**
 * Makes the first letter a capital, and lowercases the rest. Punctuation before the first letter is
 * skipped. If a digit comes first, no letter gets a capital. O(n).
 *
 * @example
 * capitalize('¿QUÉ TAL?') // => '¿Qué tal?'
 * capitalize('ǆungla') // => 'ǅungla'
 */
export const capitalize = function <T extends TextLike>(text: T): Like<T> {
  checkNoOptions('capitalize', arguments, ['locale', 'keepCapitals'])
  return capitalized('capitalize', text, isAlphanumericAt)
}
