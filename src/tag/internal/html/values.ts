import { checkLength, tagOf, wrongType } from '../../../core/check/checks.js'
import { isIterable } from '../../../core/check/iterables.js'
import { isAsyncIterable } from '../../../core/host/asyncIterator.js'
import { mapBlocks } from '../../../core/write/mapBlocks.js'
import { escapeString } from '../../../encoding/entity/internal/escapeMarkup.js'
import { isUnits } from '../../../units/isUnits.js'
import { stringOf } from '../../../units/stringOf.js'
import { deeper, isBytes, isThenable } from '../template.js'
import { Trust, trustOf } from '../trusted.js'
import { eachHole, type Writer } from './writer.js'

/** Goes through arrays and other iterables, and joins what `write` makes of the rest, if anything. */
export const flatten = (
  value: unknown,
  write: (leaf: unknown, depth: number) => string,
  separator = '',
  depth = 0,
): string => {
  if (value === undefined || value === null) return ''
  if (
    (typeof value !== 'object' && typeof value !== 'function') ||
    trustOf(value) ||
    isUnits(value)
  )
    return write(value, depth)
  if (typeof value === 'function' || isThenable(value) || isAsyncIterable(value) || isBytes(value))
    throw wrongType('html', 'text (call, await or decode the value first)', value)
  if (!isIterable(value) || tagOf(value) === 'URLSearchParams') return write(value, depth)
  let joined = ''
  const inside = deeper('html', depth)
  for (const item of value) {
    const piece = flatten(item, write, separator, inside)
    checkLength('html', joined.length + piece.length)
    joined += separator && joined && piece ? separator + piece : piece
  }
  return joined
}

/** Writes each hole of the source as its items, with a separator between them. */
export const listWriter = (
  source: string,
  write: (leaf: unknown, depth: number) => string,
  separator?: string,
): Writer => eachHole(source, () => value => flatten(value, write, separator))

export const plain = (leaf: unknown): string => {
  if (trustOf(leaf) === Trust.Attributes)
    throw new TypeError('html: attributes() can only be used inside a start tag, outside quotes')
  return stringOf(leaf)
}

export const textOf = (value: unknown): string => flatten(value, plain)

export const escape = (leaf: unknown): string =>
  typeof leaf === 'number'
    ? `${leaf}`
    : mapBlocks('html', typeof leaf === 'string' ? leaf : plain(leaf), escapeString)

/** For places where `false` stands for nothing, and in a list so does 0. */
export const escapeItem = (leaf: unknown, depth: number): string =>
  leaf === false || (depth > 0 && !leaf) ? '' : escape(leaf)

/** For lists of numbers, where 0 is an item but `false` is not. */
export const escapeNumber = (leaf: unknown, depth: number): string =>
  leaf === false && depth > 0 ? '' : escape(leaf)

export const escapeUnlessFalse = (leaf: unknown): string => (leaf === false ? '' : escape(leaf))

export const isAbsent = (value: unknown): boolean =>
  value === undefined || value === null || value === false

export const isNumber = (value: unknown): boolean =>
  Number.isFinite(value) || typeof value === 'bigint'
