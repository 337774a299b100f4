import { tagOf, wrongType } from '../core/check/checks.js'
import { Trust, trusted } from './internal/html/trusted.js'
import type { Attributes } from './types.js'

/**
 * Attributes for a hole between those of a tag. Each value follows `html`'s rules for that element
 * and name. `true` writes the bare name; `false`, `null` and `undefined` leave it out.
 *
 * @example
 * String(html`<input ${attributes({ value: '"', required: true, disabled: false })}>`) // => '<input value="&quot;" required>'
 */
export const attributes = (record: Readonly<Record<string, unknown>>): Attributes => {
  if (tagOf(record) !== 'Object') throw wrongType('attributes', 'an object', record)
  const entries = Object.entries(record).filter(([name, value]) => {
    if (!/^[a-zA-Z_][\w:.-]*$/.test(name)) {
      throw new TypeError(
        `attributes: ${JSON.stringify(name)} is no name; use ASCII letters, digits and _ : . -`,
      )
    }
    return value !== false && value !== null && value !== undefined
  })
  return trusted(Trust.Attributes, '', Object.freeze(entries.map(entry => Object.freeze(entry))))
}
