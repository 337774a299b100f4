import { checkPieces, checkText } from '../../core/check/checks.js'
import { resultFor } from '../../core/read/order.js'
import {
  cut,
  isSurrogate,
  Plane,
  pointAt,
  pointBefore,
  unitAt,
  widthOf,
} from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { concatenate } from '../../core/write/concatenate.js'
import { asKindOf, asString } from '../../core/write/convert.js'
import { isLetter, isLetterOrDigit, letterKindAt } from '../../segment/internal/letters.js'
import { Letter, letterKindOf } from '../../segment/tables/letterKinds.js'
import { type CaseMap, mapCase } from '../door/mapping.js'
import { isDefaultIgnorable } from '../tables/defaultIgnorable.js'
import { capitalized } from './capitalized.js'

/** What follows digits to make an English ordinal, which lodash keeps as one word. */
const ORDINAL = /^(?:(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])|(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\d]))/

const beginsWord = (kind: Letter): boolean => kind !== Letter.None && kind !== Letter.Mark

/** Letters stay together up to a capital. Digits and emoji stay only with their own kind. */
const continuesWord = (last: Letter, next: Letter): boolean =>
  next === last || (isLetter(last) && isLetter(next) && next !== Letter.Upper)

const kindAt = (text: TextLike, index: number, length: number, digit: Letter): Letter => {
  if (index >= length) return Letter.None
  const kind = letterKindAt(text, index)
  if (kind === Letter.Digit) return digit
  if (kind !== Letter.None || !isSurrogate(unitAt(text, index))) return kind
  // The second half of a pair goes with the first, as a mark does. A lone surrogate is kept.
  if (index > 0 && pointAt(text, index - 1) >= Plane.Astral) return Letter.Mark
  return pointAt(text, index) < Plane.Astral ? Letter.Uncased : Letter.None
}

const isOrdinalAt = (text: TextLike, index: number, length: number): boolean =>
  ORDINAL.test(asString(cut(text, index - 1, Math.min(index + 3, length))))

/** The end of the word whose first character is of this kind. */
const endOfWord = (
  text: TextLike,
  start: number,
  length: number,
  last: Letter,
  digit: Letter,
): number => {
  let lastStart = start
  for (let index = start + 1; ; index++) {
    const next = kindAt(text, index, length, digit)
    if (next === Letter.Mark) continue
    if (last === Letter.Digit && isLetter(next) && isOrdinalAt(text, index, length))
      return index + 2
    if (!continuesWord(last, next)) return index
    // The last capital of a run begins the next word, as in XMLHttp.
    if (last === Letter.Upper && next === Letter.Lower && lastStart > start) return lastStart
    last = next
    lastStart = index
  }
}

/**
 * Apostrophes and invisible characters. Joiners and selectors are marks, and stay with their word.
 */
const vanishes = (codePoint: number): boolean =>
  codePoint < 0x80
    ? codePoint === 0x27
    : codePoint === 0x2019 ||
      (isDefaultIgnorable(codePoint) === 1 && letterKindOf(codePoint) === Letter.None)

/**
 * The result is never longer than the text, so it needs none of the weight of `Edits`. Two lone
 * surrogates may meet and make a character that vanishes too, so it is the copy that is read.
 */
const withoutVanishing = (text: TextLike): TextLike => {
  const kept = new Uint16Array(text.length)
  let size = 0
  for (let index = 0; index < kept.length; index++) {
    kept[size++] = unitAt(text, index)
    const codePoint = pointBefore(kept, size)
    if (vanishes(codePoint)) size -= widthOf(codePoint)
  }
  return asKindOf(text, kept.slice(0, size))
}

/** Those that text commonly has, which the host is quicker to take out of a string. */
const USUALLY_VANISHING = /['\xad\u200b\u200e\u200f\u2019\ufeff]/g

/** `digit` is the kind that a digit counts as. As an uncased letter, it stays in the word that it touches. */
export const wordsOfIdentifier = <T extends TextLike>(
  name: string,
  text: T,
  digit = Letter.Digit,
): Like<T>[] => {
  const words: Like<T>[] = []
  for (let start = 0, end, { length } = checkText(name, text); start < length; start = end) {
    const kind = kindAt(text, start, length, digit)
    end = start + 1
    if (beginsWord(kind)) {
      end = endOfWord(text, start, length, kind, digit)
      checkPieces(name, words.push(cut(text, start, end)))
    } else if (vanishes(pointAt(text, start))) {
      // Few texts have such a character, so none is searched for it beforehand.
      const plain = typeof text === 'string' ? text.replace(USUALLY_VANISHING, '') : text
      return wordsOfIdentifier(name, (plain === text ? withoutVanishing(text) : plain) as T, digit)
    }
  }
  return words
}

const isLetterOrDigitAt = (text: TextLike, index: number): boolean =>
  isLetterOrDigit(letterKindAt(text, index))

export const capitalizedWord = (name: string, word: TextLike): TextLike =>
  capitalized(name, word, isLetterOrDigitAt)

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

/** `restyle` with one case for all the words, which is quicker to map once they are joined. */
export const restyleInCase = <T extends TextLike>(
  name: string,
  text: T,
  separator: string,
  map: CaseMap,
): Like<T> => {
  const joined = restyle(name, text, separator, word => word)
  return resultFor(text, mapCase(name, map, joined))
}
