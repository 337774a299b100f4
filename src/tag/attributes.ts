import { tagOf, wrongType } from '../core/check/checks.js'
import { asciiLowerCase } from '../core/read/ascii.js'
import { isAbsent } from './internal/html/values.js'
import { HOLE } from './internal/html/writer.js'
import { type Entries, Trust, trusted } from './internal/trusted.js'
import type { Attributes } from './types.js'

type Entry = Entries[number]

/** Attributes in which "false" is a value, and absence means something else. */
const TRUE_OR_FALSE =
  /^(?:aria-.*|contenteditable|draggable|spellcheck|writingsuggestions|focusable)$/i
const ON_OR_OFF = /^auto(?:complete|capitalize|correct)$/i

const keywordOf = (name: string, value: boolean): string | boolean => {
  if (TRUE_OR_FALSE.test(name)) return `${value}`
  if (ON_OR_OFF.test(name)) return value ? 'on' : 'off'
  if (/^translate$/i.test(name)) return value ? 'yes' : 'no'
  return value
}

const checkName = (name: string, pattern: RegExp): string => {
  if (pattern.test(name)) return name
  throw new TypeError(`attributes: ${JSON.stringify(name)} is no name; pass what is not as a value`)
}

/** `backgroundColor` is `background-color`. A custom property keeps its capitals. */
const propertyOf = (key: string): string =>
  /^--/.test(checkName(key, /^[\w\x80-\uffff-]+$/))
    ? key
    : asciiLowerCase(key.replace(/[A-Z]/g, '-$&'))

/** The declarations as a little template, so that `html` checks each value as it does in a literal. */
const styleEntry = (name: string, record: object): Entry => {
  const declarations = Object.entries(record).filter(
    ([, value]) => !isAbsent(value) && value !== '',
  )
  if (declarations.length === 0) return [name, undefined]
  const source = declarations.map(([key]) => `${propertyOf(key)}: ${HOLE}`).join('; ')
  return [name, Object.freeze(declarations.map(([, value]) => value)), source]
}

const entryOf = ([name, value]: [string, unknown]): Entry => {
  checkName(name, /^[^\0- "&'/<=>`\x7f-\x9f]+$/)
  if (typeof value === 'boolean') return [name, keywordOf(name, value)]
  const isStyle = /^style$/i.test(name) && tagOf(value) === 'Object'
  return isStyle ? styleEntry(name, value as object) : [name, value]
}

/**
 * Attributes for a hole between those of a tag. Each value follows `html`'s rules for that element
 * and name. `true` writes the bare name; `false`, `null` and `undefined` leave it out. `aria-*` and
 * enumerated attributes write their keyword instead. `class` may be an array, and `style` a record.
 *
 * @example
 * String(html`<input ${attributes({ value: '"', required: true, disabled: false })}>`) // => '<input value="&quot;" required>'
 * String(html`<p ${attributes({ class: ['a', false, 'b'], 'aria-busy': false })}>`) // => '<p class="a b" aria-busy="false">'
 * String(html`<p ${attributes({ style: { marginTop: '1em' } })}>`) // => '<p style="margin-top: 1em">'
 */
export const attributes = (record: Readonly<Record<string, unknown>>): Attributes => {
  if (tagOf(record) !== 'Object') throw wrongType('attributes', 'an object', record)
  const entries = Object.entries(record)
    .map(entryOf)
    .filter(([, value]) => !isAbsent(value))
  return trusted(Trust.Attributes, '', Object.freeze(entries.map(entry => Object.freeze(entry))))
}
