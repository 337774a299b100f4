// The mappings of one code point, or `undefined` if it has none. ASCII needs no table.

import { mappedString } from '../../trie/mappingAt.js'
import { lowercase } from '../tables/lowercase.js'
import { titlecase } from '../tables/titlecase.js'
import { uppercase } from '../tables/uppercase.js'

const enum Ascii {
  A = 0x41,
  SmallA = 0x61,
  End = 0x80,
}

/** Moves a letter from the ASCII alphabet that begins at `from` to the one at `to`. */
const shifted = (unit: number, from: number, to: number): string | undefined =>
  unit >= from && unit < from + 26 ? String.fromCharCode(unit - from + to) : undefined

export const titleOf = (codePoint: number): string | undefined =>
  codePoint < Ascii.End
    ? shifted(codePoint, Ascii.SmallA, Ascii.A)
    : (mappedString(titlecase, codePoint) ?? mappedString(uppercase, codePoint))

export const lowerOf = (codePoint: number): string | undefined =>
  codePoint < Ascii.End
    ? shifted(codePoint, Ascii.A, Ascii.SmallA)
    : mappedString(lowercase, codePoint)
