// Writers of the holes in a start tag.

import { isObject } from '../../../core/check/checks.js'
import { isIterable } from '../../../core/check/iterables.js'
import { wrapperOf } from '../../../core/check/wrapped.js'
import { asciiLowerCase } from '../../../core/read/ascii.js'
import { flatten } from '../flatten.js'
import { HOLE, holesIn, type Refusal } from '../holes.js'
import { isThenable, ownText } from '../template.js'
import { type Entries, Trust, type Trusted, trustOf } from '../trusted.js'
import { attributeWriter, isPurpose } from './attribute.js'
import { isAbsent, isNumber, plain, textOf } from './values.js'
import type { Writer } from './writer.js'

const isBoolean = (name: string): boolean =>
  /^(?:allowfullscreen|async|auto(?:focus|play)|checked|controls|default|defer|disabled|(?:form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|open|playsinline|readonly|required|reversed|selected)$/i.test(
    name,
  )

/** What a tag's holes need to know of it. */
export interface TagContext {
  readonly element: string
  readonly purpose: string
  readonly refuse: Refusal
}

/** Whether a boolean attribute is left out for this value. Databases store `false` as 0. */
const isOff = (value: unknown): boolean => isAbsent(value) || (isNumber(value) && !value)

/** An object that stands for `true`, as in `selected="${list.find(…)}"`. An Option is always truthy. */
const isFound = (value: unknown): boolean =>
  isObject(value) &&
  !(wrapperOf(value) || isThenable(value) || isIterable(value)) &&
  ownText('html', value) === undefined

const writeEntries = (entries: Entries, { element, purpose, refuse }: TagContext): string => {
  for (const [name, value] of entries) if (isPurpose(asciiLowerCase(name))) purpose += textOf(value)
  const present = entries.filter(([name, value]) => !(isOff(value) && isBoolean(name)))
  const written = present.map(([name, value, source]) => {
    if (value === true || (isFound(value) && isBoolean(name))) return name
    const write = attributeWriter(element, asciiLowerCase(name), source || HOLE, purpose, refuse)
    return `${name}="${write(source ? (value as unknown[]) : [value], 0)}"`
  })
  return written.join(' ')
}

/**
 * Writes holes between attributes, after the character `previous`. Right after a name, as in
 * `<option${' selected'}>`, text must begin with a space, or it would be part of that name.
 */
export const spreadWriter = (count: number, previous: string, tag: TagContext): Writer => {
  const context = { ...tag, purpose: tag.purpose.replace(HOLE, '') }
  const isAfterName = !/[\t-\r "'/]/.test(previous)
  const entriesOf = (leaf: unknown): Entries => {
    if (trustOf(leaf) === Trust.Attributes) return (leaf as Trusted).entries as Entries
    const text = leaf === false ? '' : plain(leaf)
    const names = text.split(' ').filter(Boolean)
    if (names.every(isBoolean) && !(isAfterName && /^[^ ]/.test(text)))
      return names.map(name => [name, true])
    return tag.refuse(
      'text here can only name a boolean attribute; use attributes({ name: value })',
    )
  }
  return (values, index) => {
    // One record's `rel` says what another's `href` is for, so all are written together.
    const entries: Entries[number][] = []
    flatten('html', values.slice(index, index + count), leaf => {
      for (const entry of entriesOf(leaf)) entries.push(entry)
      return ''
    })
    const text = writeEntries(entries, context)
    return previous === '/' || (text && !/[\t-\r ]/.test(previous)) ? ` ${text}` : text
  }
}

/** Writes a whole attribute: `head`, which is its name and equals sign, and its value. */
export const pairWriter = (name: string, head: string, value: string, tag: TagContext): Writer => {
  const quote = /^["']/.test(value) ? value[0] : ''
  const source = quote ? value.slice(1, -1) : value
  const writeValue = attributeWriter(tag.element, name, source, tag.purpose, tag.refuse)
  const isOptional = source === HOLE && isBoolean(name)
  const opening = head + quote
  return (values, index) => {
    if (!quote && !values.slice(index, index + holesIn(source)).every(isNumber))
      tag.refuse('the value is unquoted; put quotes around it')
    if (isOptional && isOff(values[index])) return ''
    if (isOptional && isFound(values[index])) return name
    return opening + writeValue(values, index) + quote
  }
}

export const levelWriter =
  (refuse: Refusal): Writer =>
  (values, index) => {
    const level = textOf(values[index])
    return /^[1-6]$/.test(level) ? level : refuse('this is not a heading level; pass 1 to 6')
  }
