// Writers of the holes in a start tag.

import { asciiLowerCase } from '../../../core/read/ascii.js'
import { type Entries, Trust, type Trusted, trustOf } from '../trusted.js'
import { attributeWriter, isPurpose } from './attribute.js'
import { flatten, isAbsent, isNumber, plain, textOf } from './values.js'
import { HOLE, holesIn, type Refusal, type Writer } from './writer.js'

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

const writeEntries = (entries: Entries, { element, purpose, refuse }: TagContext): string => {
  for (const [name, value] of entries) if (isPurpose(asciiLowerCase(name))) purpose += textOf(value)
  const written = entries.map(([name, value, source]) => {
    if (value === true) return name
    const write = attributeWriter(element, asciiLowerCase(name), source ?? HOLE, purpose, refuse)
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
  const write = (leaf: unknown): string => {
    if (trustOf(leaf) === Trust.Attributes)
      return writeEntries((leaf as Trusted).entries ?? [], context)
    const text = leaf === false ? '' : plain(leaf)
    const names = text.split(' ').filter(Boolean)
    if (names.every(isBoolean) && !(isAfterName && /^[^ ]/.test(text))) return names.join(' ')
    return tag.refuse('this is no boolean attribute; use attributes({ name: value })')
  }
  return (values, index) => {
    const text = flatten(values.slice(index, index + count), write, ' ')
    return previous === '/' || (text && !/[\t-\r ]/.test(previous)) ? ` ${text}` : text
  }
}

/** Writes a whole attribute: `head`, which is its name and equals sign, and its value. */
export const pairWriter = (name: string, head: string, value: string, tag: TagContext): Writer => {
  const quote = /^["']/.test(value) ? value[0] : ''
  const source = quote ? value.slice(1, -1) : value
  const writeValue = attributeWriter(tag.element, name, source, tag.purpose, tag.refuse)
  const isOptional = quote && source === HOLE && isBoolean(name)
  const opening = head + quote
  return (values, index) => {
    if (isOptional && isAbsent(values[index])) return ''
    if (!quote && !values.slice(index, index + holesIn(source)).every(isNumber))
      tag.refuse('the value is unquoted; put quotes around it')
    return opening + writeValue(values, index) + quote
  }
}

export const levelWriter =
  (refuse: Refusal): Writer =>
  (values, index) => {
    const level = textOf(values[index])
    return /^[1-6]$/.test(level) ? level : refuse('a heading has a level; pass 1 to 6')
  }
