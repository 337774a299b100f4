import type { Like, TextLike } from '../core/types.js'
import { mapCase, UPPER } from './door/mapping.js'

/**
 * Converts text to uppercase, as `String#toUpperCase` does. The text may grow, since ß becomes SS.
 * O(n).
 *
 * @example
 * toUpperCase('Straße') // => 'STRASSE'
 */
export const toUpperCase = <T extends TextLike>(text: T): Like<T> =>
  mapCase('toUpperCase', UPPER, text)
