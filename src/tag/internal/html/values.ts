import { mapBlocks } from '../../../core/write/mapBlocks.js'
import { escapeString } from '../../../encoding/entity/internal/escapeMarkup.js'
import { flatten } from '../flatten.js'
import { checkedText } from '../template.js'
import { Trust, trustOf } from '../trusted.js'
import { eachHole, type Writer } from './writer.js'

/** Writes each hole of the source as its items, with a separator between them. */
export const listWriter = (
  source: string,
  write: (leaf: unknown, depth: number) => string,
  separator?: string,
): Writer => eachHole(source, () => value => flatten('html', value, write, separator))

export const plain = (leaf: unknown): string => {
  if (trustOf(leaf) === Trust.Attributes)
    throw new TypeError('html: attributes() can only be used inside a start tag, outside quotes')
  return checkedText('html', leaf)
}

export const textOf = (value: unknown): string => flatten('html', value, plain)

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
