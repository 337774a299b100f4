import { checkPieces } from '../../core/check/checks.js'
import { resultFor } from '../../core/read/order.js'
import { cut, isSurrogate, like, Plane, pointAt, unitAt } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { concatenate } from '../../core/write/concatenate.js'
import { asString } from '../../core/write/convert.js'
import { escapePoints } from '../../core/write/escape.js'
import { letterKindAt } from '../../segment/internal/letters.js'
import { Letter, letterKinds } from '../../segment/tables/letterKinds.js'
import { valueAt } from '../../trie/valueAt.js'
import { defaultIgnorable } from '../tables/defaultIgnorable.js'

/** What follows digits to make an English ordinal, which lodash keeps as one word. */
const ORDINAL = /^(?:(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])|(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\d]))/

const kindAt = (text: TextLike, index: number, length: number): Letter => {
  if (index >= length) return Letter.None
  const kind = letterKindAt(text, index)
  if (kind !== Letter.None || !isSurrogate(unitAt(text, index))) return kind
  // The second half of a pair goes with the first, as a mark does. A lone surrogate is kept.
  if (index > 0 && pointAt(text, index - 1) >= Plane.Astral) return Letter.Mark
  return pointAt(text, index) < Plane.Astral ? Letter.Uncased : Letter.None
}

const isOrdinalAt = (text: TextLike, index: number, length: number): boolean =>
  ORDINAL.test(asString(cut(text, index - 1, Math.min(index + 3, length))))

/** The end of the word whose first character is of this kind. */
const endOfWord = (text: TextLike, start: number, length: number, last: Letter): number => {
  let lastStart = start
  for (let index = start + 1; ; index++) {
    const next = kindAt(text, index, length)
    if (next === Letter.Mark) continue
    if (last === Letter.Digit && next > last && isOrdinalAt(text, index, length)) return index + 2
    if (next !== last && (last < Letter.Upper || next <= Letter.Upper)) return index
    // The last capital of a run begins the next word, as in XMLHttp.
    if (last === Letter.Upper && next === Letter.Lower && lastStart > start) return lastStart
    last = next
    lastStart = index
  }
}

/** Apostrophes and invisible characters. Joiners and selectors are marks, and stay with their word. */
const vanishes = (codePoint: number): boolean =>
  codePoint < 0x80
    ? codePoint === 0x27
    : codePoint === 0x2019 ||
      (valueAt(defaultIgnorable, codePoint) === 1 &&
        valueAt(letterKinds, codePoint) === Letter.None)

export const wordsOfIdentifier = <T extends TextLike>(name: string, text: T): Like<T>[] => {
  const mayVanish = typeof text !== 'string' || /[^\0-&(-\xac]/.test(text)
  const plain: TextLike = mayVanish
    ? escapePoints(name, text, codePoint => (vanishes(codePoint) ? '' : undefined))
    : text
  const words: Like<T>[] = []
  for (let start = 0, end, { length } = plain; start < length; start = end) {
    const kind = kindAt(plain, start, length)
    end = kind > Letter.Mark ? endOfWord(plain, start, length, kind) : start + 1
    if (kind > Letter.Mark) checkPieces(name, words.push(like(cut(plain, start, end))))
  }
  return words
}

/** Recases each word of an identifier, and joins them. */
export const restyle = <T extends TextLike>(
  name: string,
  text: T,
  separator: string,
  recase: (word: TextLike, isFirst: boolean) => TextLike,
): Like<T> => {
  const pieces: TextLike[] = []
  for (const word of wordsOfIdentifier(name, text)) {
    const isFirst = pieces.length === 0
    pieces.push(isFirst ? '' : separator, recase(word, isFirst))
  }
  return resultFor(text, concatenate(name, text, pieces))
}
