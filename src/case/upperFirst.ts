import type { Like, TextLike } from '../core/types.js'
import { mapFirst } from './internal/first.js'
import { titleOf } from './internal/onePoint.js'

/**
 * Titlecases the first code point, and leaves the rest untouched.
 *
 * @example
 * upperFirst('ǆemal McCoy') // => 'ǅemal McCoy'
 */
export const upperFirst = <T extends TextLike>(text: T): Like<T> =>
  mapFirst('upperFirst', text, titleOf)
