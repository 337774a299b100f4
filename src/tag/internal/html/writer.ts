import { checkLength, wrongType } from '../../../core/check/checks.js'
import { isIterable } from '../../../core/check/iterables.js'
import { escapeString } from '../../../encoding/entity/internal/escapeMarkup.js'
import { isUnits } from '../../../units/isUnits.js'
import { stringOf } from '../../../units/stringOf.js'
import { deeper, isThenable } from '../template.js'
import { Trust, trustOf } from './trusted.js'

/** Stands for a hole in a template's source. */
export const HOLE = '\0'

/** Writes a stretch of the template with one or more holes, the first of which has this index. */
export type Writer = (values: readonly unknown[], index: number) => string

/** Throws for a place in the template, saying what is wrong there and what to write instead. */
export type Refusal = (reason: string) => never

/** Goes through arrays and other iterables, and joins what `write` makes of the rest. */
export const flatten = (value: unknown, write: (leaf: unknown) => string, depth = 0): string => {
  if (value === undefined || value === null) return ''
  if (typeof value !== 'object' && typeof value !== 'function') return write(value)
  const trust = trustOf(value)
  if (trust === Trust.Attributes)
    throw new TypeError('html: attributes() belongs between attributes')
  if (trust || isUnits(value)) return write(value)
  if (typeof value === 'function' || isThenable(value) || Symbol.asyncIterator in value) {
    throw wrongType('html', 'a value; call or await it first', value)
  }
  if (!isIterable(value)) return write(value)
  let joined = ''
  const inside = deeper('html', depth)
  for (const item of value) {
    const piece = flatten(item, write, inside)
    checkLength('html', joined.length + piece.length)
    joined += piece
  }
  return joined
}

export const escape = (value: unknown): string =>
  typeof value === 'number' ? `${value}` : escapeString(stringOf(value))

/** For text that has no elements, where a fragment is text too. */
export const escapeUnlessFalse = (value: unknown): string => (value === false ? '' : escape(value))

export const checkNoOpenReference = (before: string, refuse: Refusal): void => {
  if (/&[#\w]*\0/.test(before)) refuse('a value could finish the "&"; write &amp;')
}
