import type { Like, TextLike } from '../../core/types.js'
import { decodeReferences } from './internal/references.js'

/**
 * Decodes HTML entities in the value of an attribute. It differs from `decodeEntities` in one rule:
 * a name without its semicolon is not decoded if a letter, a digit or `=` follows it. That keeps
 * query strings intact. O(n).
 *
 * @example
 * decodeAttributeEntities('?a=1&copy=2&amp;b=3') // => '?a=1&copy=2&b=3'
 */
export const decodeAttributeEntities = <T extends TextLike>(text: T): Like<T> =>
  decodeReferences('decodeAttributeEntities', text, true)
