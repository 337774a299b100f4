import type { Like, TextLike } from '../../core/types.js'
import { decodeReferences } from './internal/references.js'

/**
 * Decodes character references as a browser does in an element's text: all 2,231 names, the old
 * ones also without a semicolon, and numbers. It decodes once, and never throws on text. O(n).
 *
 * @example
 * decodeEntities('caf&eacute; &amp;lt; &#x1F680; &copy 2020') // => 'café &lt; 🚀 © 2020'
 */
export const decodeEntities = <T extends TextLike>(text: T): Like<T> =>
  decodeReferences('decodeEntities', text, false)
