import type { Like, TextLike } from '../core/types.js'
import { mapFirst } from './internal/first.js'
import { restyle } from './internal/identifier.js'
import { titleOf } from './internal/onePoint.js'

/**
 * The words, found as in `camelCase`, each with a capital first and spaces between. Nothing is
 * lowercased. O(n).
 *
 * @example
 * startCase('fooBar_NASA') // => 'Foo Bar NASA'
 */
export const startCase = <T extends TextLike>(text: T): Like<T> =>
  restyle('startCase', text, ' ', word => mapFirst('startCase', word, titleOf))
