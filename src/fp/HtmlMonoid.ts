import { html } from '../tag/html.js'
import type { Html } from '../tag/types.js'
import type { MonoidOf } from './types.js'

/**
 * An fp-ts `Monoid` that concatenates HTML fragments, such as `html` returns.
 *
 * @example
 * String(HtmlMonoid.concat(HtmlMonoid.empty, html`<br>`)) // => '<br>'
 */
export const HtmlMonoid: MonoidOf<Html> = {
  concat: (a, b) => html`${a}${b}`,
  // A getter, so that importing does no work.
  get empty() {
    return html``
  },
}
