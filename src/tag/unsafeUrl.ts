import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { Trust, trusted } from './internal/trusted.js'
import type { Url } from './types.js'

/**
 * Marks a URL, or part of a URL, as trusted. `html`, `attributes` and `url` treat it as if you had
 * written it in the template: they neither check nor percent-encode it. `html` still escapes it.
 *
 * @example
 * String(html`<script src="${unsafeUrl('/a.js?b&c')}"></script>`) // => '<script src="/a.js?b&amp;c"></script>'
 * url`${unsafeUrl('https://example.com/v1')}/users/${'a/b'}` // => 'https://example.com/v1/users/a%2Fb'
 */
export const unsafeUrl = (text: TextLike): Url =>
  trusted(Trust.Url, checkedString('unsafeUrl', text))
