import { Trust, trustOf } from './internal/trusted.js'
import type { Html } from './types.js'

/**
 * Whether a value came from `html` or `unsafeHtml`, in this copy of the library or another. No
 * parsed JSON passes.
 *
 * @example
 * isHtml(html`<br>`) // => true
 * isHtml('<br>') // => false
 */
export const isHtml = (value: unknown): value is Html => {
  const trust = trustOf(value)
  return trust === Trust.Fragment || trust === Trust.Unsafe
}
