import type { Like, TextLike } from '../../core/types.js'
import { decodeReferences } from './internal/references.js'

/**
 * Decodes HTML entities (character references), as a browser does in the text of an element. It
 * knows all 2,231 names, and decimal and hexadecimal numbers. The oldest names also work without
 * their semicolon.
 *
 * It decodes only once, so `&amp;lt;` becomes `&lt;`. No text makes it throw. O(n).
 *
 * @example
 * decodeEntities('caf&eacute; &amp;lt; &#x1F680; &copy 2020') // => 'café &lt; 🚀 © 2020'
 */
export const decodeEntities = <T extends TextLike>(text: T): Like<T> =>
  decodeReferences('decodeEntities', text, false)
