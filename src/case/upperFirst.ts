import type { Like, TextLike } from '../core/types.js'
import { mapFirst } from './internal/first.js'
import { titleOf } from './door/onePoint.js'

/**
 * Makes the first code point a capital (its title case), and leaves the rest of the text as it is.
 *
 * @example
 * upperFirst('ǆemal McCoy') // => 'ǅemal McCoy'
 */
export const upperFirst = <T extends TextLike>(text: T): Like<T> =>
  mapFirst('upperFirst', text, titleOf)
