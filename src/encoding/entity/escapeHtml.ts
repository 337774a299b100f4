import type { Like, TextLike } from '../../core/types.js'
import { escapeMarkup } from './internal/escapeMarkup.js'

/**
 * Escapes `& < > " '`, which makes text safe in an element or a quoted attribute value. Every `&`
 * is escaped, also one that begins an entity. For URLs, scripts and styles use `html`. O(n).
 *
 * @example
 * escapeHtml('<b>Tom & "Jerry"</b>') // => '&lt;b&gt;Tom &amp; &quot;Jerry&quot;&lt;/b&gt;'
 */
export const escapeHtml = <T extends TextLike>(text: T): Like<T> => escapeMarkup('escapeHtml', text)
