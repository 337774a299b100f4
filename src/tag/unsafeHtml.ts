import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { Trust, trusted } from './internal/trusted.js'
import type { Html } from './types.js'

/**
 * Marks text as trusted markup. `html` inserts it without escaping between tags, and inside `script`
 * and `style`. Nothing is checked, so pass only markup that you wrote or have sanitized.
 *
 * @example
 * String(html`<p>${unsafeHtml('<b>bold</b>')}</p>`) // => '<p><b>bold</b></p>'
 */
export const unsafeHtml = (text: TextLike): Html =>
  trusted(Trust.Unsafe, checkedString('unsafeHtml', text))
