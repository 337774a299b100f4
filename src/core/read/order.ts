import type { Like, TextLike } from '../types.js'
import { asKindOf } from '../write/convert.js'
import { like, unitAt } from './read.js'

/** The first index at which two texts differ, or the length of the shorter. */
export const commonLength = (a: TextLike, b: TextLike): number => {
  const end = Math.min(a.length, b.length)
  let index = 0
  while (index < end && unitAt(a, index) === unitAt(b, index)) index++
  return index
}

export const isSame = (a: TextLike, b: TextLike): boolean =>
  typeof a === 'string' && typeof b === 'string'
    ? a === b
    : a.length === b.length && commonLength(a, b) === a.length

export const orderOf = <T extends number | string>(a: T, b: T): -1 | 0 | 1 =>
  a < b ? -1 : a > b ? 1 : 0

/** `result` in the kind of `text`; the very same view if nothing changed. */
export const resultFor = <T extends TextLike>(text: T, result: TextLike): Like<T> =>
  typeof text !== 'string' && isSame(text, result) ? like(text) : asKindOf(text, result)
