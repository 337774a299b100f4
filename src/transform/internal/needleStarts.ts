// Ways to pass over text in which no needle can start. They look only at the needles' heads: their
// first few code units, equally many of each.

import { codeAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { nextUnit } from '../../core/write/escape.js'
import { Hash } from './needleTrie.js'

/** The first index from `from` at which a needle may start, or -1. */
type NextStart = (text: TextLike, from: number) => number

const enum Heads {
  /** A hash of 32 bits holds four bits of each of this many code units. */
  Width = 8,
  /** A RegExp slows with each alternative. Up to this many, it is quicker than hashing. */
  Few = 12,
  /** With this many flags for each head, other text seldom has the hash of one. */
  Room = 64,
}

/** A flag for the hash of each head. */
interface HeadFilter {
  readonly width: number
  /** Each step multiplies the hash by this, so that a code unit has left it after `width` steps. */
  readonly push: number
  readonly shift: number
  readonly isHead: Uint8Array
}

const headFilter = (heads: readonly string[], width: number): HeadFilter => {
  const push = (2 ** Math.ceil(32 / width)) | 0
  const shift = Math.clz32(Heads.Room * (heads.length + Heads.Few))
  const isHead = new Uint8Array(2 ** (32 - shift))
  for (const head of heads) {
    let hash = 0
    for (let index = 0; index < width; index++) hash = Math.imul(hash, push) ^ codeAt(head, index)
    isHead[Math.imul(hash, Hash.Multiplier) >>> shift] = 1
  }
  return { width, push, shift, isHead }
}

/** Rolls a hash of the last `width` code units over the text. */
const nextByHash = (filter: HeadFilter, text: TextLike, from: number): number => {
  const { width, push, shift, isHead } = filter
  for (let index = from, hash = 0, { length } = text; index < length; index++) {
    // `unitAt`, without the cost of calling an import for each code unit.
    const unit = typeof text === 'string' ? ''.charCodeAt.call(text, index) : text[index]
    hash = Math.imul(hash, push) ^ unit
    const start = index + 1 - width
    if (isHead[Math.imul(hash, Hash.Multiplier) >>> shift] === 1 && start >= from) return start
  }
  return -1
}

export const needleStarts = (needles: readonly string[]): NextStart => {
  if (needles.length === 0) return () => -1
  // Placeholders and entities may be many, but all begin with the same sign.
  const sign = needles[0][0]
  if (needles.every(needle => needle[0] === sign)) return (text, from) => nextUnit(text, sign, from)

  const width = needles.reduce((least: number, { length }) => Math.min(least, length), Heads.Width)
  const heads = needles.map(needle => needle.slice(0, width))
  const filter = headFilter(heads, width)
  if (heads.length > Heads.Few) return (text, from) => nextByHash(filter, text, from)
  // Without the u flag, a backslash makes any character literal that is not a word character.
  const regexp = RegExp(heads.map(head => head.replace(/\W/g, '\\$&')).join('|'), 'g')
  return (text, from) => {
    if (typeof text !== 'string') return nextByHash(filter, text, from)
    regexp.lastIndex = from
    return regexp.test(text) ? regexp.lastIndex - width : -1
  }
}
