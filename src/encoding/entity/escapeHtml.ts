import type { Like, TextLike } from '../../core/types.js'
import { escapeMarkup } from './internal/escapeMarkup.js'

/**
 * Escapes `&`, `<`, `>`, `"` and `'`, which makes text safe in an HTML element or a quoted
 * attribute value. Every `&` is escaped, even if it already begins an entity. O(n).
 *
 * Escaping does not prevent XSS in a URL, a script or a style. Use the `html` tag for those.
 *
 * @example
 * escapeHtml('<b>Tom & "Jerry"</b>') // => '&lt;b&gt;Tom &amp; &quot;Jerry&quot;&lt;/b&gt;'
 */
export const escapeHtml = <T extends TextLike>(text: T): Like<T> => escapeMarkup('escapeHtml', text)
