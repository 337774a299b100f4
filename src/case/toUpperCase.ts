import type { Like, TextLike } from '../core/types.js'
import { mapCase } from './internal/mapCase.js'
import { UPPER } from './internal/upper.js'

/**
 * ECMAScript's `toUpperCase`: full mappings, so the text may grow. O(n).
 *
 * @example
 * toUpperCase('Straße') // => 'STRASSE'
 */
export const toUpperCase = <T extends TextLike>(text: T): Like<T> =>
  mapCase('toUpperCase', UPPER, text)
