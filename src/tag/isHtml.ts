import { Trust, trustOf } from './internal/trusted.js'
import type { Html } from './types.js'

/**
 * Tests whether a value was made by `html` or `unsafeHtml`, also by another copy of the library.
 * Data from `JSON.parse` can never pass this test.
 *
 * @example
 * isHtml(html`<br>`) // => true
 * isHtml('<br>') // => false
 */
export const isHtml = (value: unknown): value is Html => {
  const trust = trustOf(value)
  return trust === Trust.Fragment || trust === Trust.Unsafe
}
