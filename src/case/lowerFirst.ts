import type { Like, TextLike } from '../core/types.js'
import { mapFirst } from './internal/first.js'
import { lowerOf } from './door/onePoint.js'

/**
 * Lowercases the first code point, and leaves the rest of the text as it is.
 *
 * @example
 * lowerFirst('URLs') // => 'uRLs'
 */
export const lowerFirst = <T extends TextLike>(text: T): Like<T> =>
  mapFirst('lowerFirst', text, lowerOf)
