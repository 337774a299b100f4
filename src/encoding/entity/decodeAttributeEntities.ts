import type { Like, TextLike } from '../../core/types.js'
import { decodeReferences } from './internal/references.js'

/**
 * Like `decodeEntities`, by the rules for an attribute value: a name without its semicolon stays
 * if a letter, a digit or `=` follows. O(n).
 *
 * @example
 * decodeAttributeEntities('?a=1&copy=2&amp;b=3') // => '?a=1&copy=2&b=3'
 */
export const decodeAttributeEntities = <T extends TextLike>(text: T): Like<T> =>
  decodeReferences('decodeAttributeEntities', text, true)
