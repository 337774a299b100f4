import { tagOf } from '../core/check/checks.js'
import { wrapperOf, wrongValue } from '../core/check/wrapped.js'
import { styleTemplate } from './internal/html/styleRecord.js'
import { isAbsent } from './internal/html/values.js'
import { type Entries, Trust, trusted } from './internal/trusted.js'
import type { Attributes } from './types.js'

type Entry = Entries[number]

/** Attributes in which "false" is a value, and absence means something else. */
const TRUE_OR_FALSE =
  /^(?:aria-.*|contenteditable|draggable|spellcheck|writingsuggestions|focusable)$/i
const ON_OR_OFF = /^auto(?:complete|capitalize|correct)$/i

const isRecord = (value: unknown): value is object => tagOf(value) === 'Object' && !wrapperOf(value)

const keywordOf = (name: string, value: boolean): string | boolean => {
  if (TRUE_OR_FALSE.test(name)) return `${value}`
  if (ON_OR_OFF.test(name)) return value ? 'on' : 'off'
  if (/^translate$/i.test(name)) return value ? 'yes' : 'no'
  return value
}

const styleEntry = (name: string, record: object): Entry => {
  const [source, values] = styleTemplate(record)
  return source ? [name, Object.freeze(values), source] : [name, undefined]
}

const entryOf = ([name, value]: [string, unknown]): Entry => {
  if (!/^[^\0- "&'/<=>`\x7f-\x9f]+$/.test(name))
    throw new TypeError(`attributes: ${JSON.stringify(name)} is not a valid attribute name`)
  if (typeof value === 'boolean') return [name, keywordOf(name, value)]
  return /^style$/i.test(name) && isRecord(value) ? styleEntry(name, value) : [name, value]
}

/**
 * Turns an object into attributes for a start tag in `html`. Each value is checked as if you had
 * written that attribute in the template.
 *
 * `true` writes only the name. `false`, `null` and `undefined` leave the attribute out, and so does
 * 0 for a boolean attribute such as `checked`. Attributes that need a keyword get one for a boolean:
 * `"true"` or `"false"` in `aria-*`, `draggable` and the like, `yes` or `no` in `translate`, and `on`
 * or `off` in `autocomplete`. `class` may be an array.
 *
 * `style` may be an object, with keys in camel case or as CSS spells them. A number gets no unit.
 * A value may also hold quoted font names, filter functions and `!important`. An array is joined
 * with spaces, or with commas where the property lists fonts or layers.
 *
 * @example
 * String(html`<input ${attributes({ value: '"', required: true, disabled: false })}>`) // => '<input value="&quot;" required>'
 * String(html`<p ${attributes({ class: ['a', false, 'b'], 'aria-busy': false })}>`) // => '<p class="a b" aria-busy="false">'
 * String(html`<p ${attributes({ style: { marginTop: '1em' } })}>`) // => '<p style="margin-top: 1em">'
 * String(html`<p ${attributes({ style: { fontFamily: ['Arial', 'serif'], margin: [0, 'auto'] } })}>`) // => '<p style="font-family: Arial, serif; margin: 0 auto">'
 */
export const attributes = (record: Readonly<Record<string, unknown>>): Attributes => {
  if (!isRecord(record)) throw wrongValue('attributes', 'an object', record)
  const entries = Object.entries(record)
    .map(entryOf)
    .filter(([, value]) => !isAbsent(value))
  return trusted(Trust.Attributes, '', Object.freeze(entries.map(entry => Object.freeze(entry))))
}
