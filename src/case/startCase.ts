import type { Like, TextLike } from '../core/types.js'
import { mapFirst } from './internal/first.js'
import { restyle } from './internal/identifier.js'
import { titleOf } from './door/onePoint.js'

/**
 * Converts text to Start Case: each word begins with a capital, and the words are joined by spaces.
 * No letter is lowercased. The words are found as in `camelCase`. O(n).
 *
 * @example
 * startCase('fooBar_NASA') // => 'Foo Bar NASA'
 */
export const startCase = <T extends TextLike>(text: T): Like<T> =>
  restyle('startCase', text, ' ', word => mapFirst('startCase', word, titleOf))
