import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { Trust, trusted } from './internal/trusted.js'
import type { Url } from './types.js'

/**
 * Marks a URL, or part of one, that the program vouches for. In a URL of `html`, `attributes` or
 * `url` it counts as a literal: it is neither checked nor percent-encoded. `html` still escapes it.
 *
 * @example
 * String(html`<script src="${unsafeUrl('/a.js?b&c')}"></script>`) // => '<script src="/a.js?b&amp;c"></script>'
 * url`${unsafeUrl('https://example.com/v1')}/users/${'a/b'}` // => 'https://example.com/v1/users/a%2Fb'
 */
export const unsafeUrl = (text: TextLike): Url =>
  trusted(Trust.Url, checkedString('unsafeUrl', text))
