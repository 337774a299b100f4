// Where the words of a title begin and end, and where its sentences do.

import { type Step, stepCodePoint } from '../../core/read/pieces.js'
import { cut, peek } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { asString } from '../../core/write/convert.js'
import { isLetterOrDigit, letterKindAt } from '../../segment/internal/letters.js'
import { stepWord } from '../../segment/internal/wordRules.js'
import { Letter } from '../../segment/tables/letterKinds.js'

const enum Bracket {
  OpenRound = 0x28,
  CloseRound = 0x29,
  OpenSquare = 0x5b,
  CloseSquare = 0x5d,
}

const PERIOD = 0x2e

const isApostrophe = (unit: number): boolean => unit === 0x27 || unit === 0x2019

const kindAt = (text: TextLike, index: number): Letter =>
  index < text.length ? letterKindAt(text, index) : Letter.None

const isCasedAt = (text: TextLike, index: number): boolean => {
  const kind = kindAt(text, index)
  return kind === Letter.Upper || kind === Letter.Lower
}

/** The end of one word in brackets that open at `index`, such as `(s)`; or else `index`. */
const endOfBrackets = (text: TextLike, index: number, length: number): number => {
  const open = peek(text, index)
  if (open !== Bracket.OpenRound && open !== Bracket.OpenSquare) return index
  if (!isCasedAt(text, index + 1)) return index
  const end = stepWord(text, index + 1, length)
  const close = open === Bracket.OpenRound ? Bracket.CloseRound : Bracket.CloseSquare
  return peek(text, end) === close ? end + 1 : index
}

/** A step of UAX #29, except that letters in brackets belong to the word they touch: `file(s)`. */
export const stepTitleWord: Step = (text, start, length) => {
  const letters = endOfBrackets(text, start, length)
  if (!isCasedAt(text, letters)) return stepWord(text, start, length)
  for (let index = letters; ;) {
    const end = stepWord(text, index, length)
    index = endOfBrackets(text, end, length)
    if (index === end) return index
    if (isApostrophe(peek(text, index)) && isCasedAt(text, index + 1)) index++
    if (!isCasedAt(text, index)) return index
  }
}

/** The end of the character at an index, and of its marks. */
const endOfLetter = (text: TextLike, index: number): number => {
  do index = stepCodePoint(text, index, text.length)
  while (kindAt(text, index) === Letter.Mark)
  return index
}

/** Whether one capital and a period stand at an index. */
export const isInitialAt = (text: TextLike, index: number): boolean =>
  kindAt(text, index) === Letter.Upper && peek(text, endOfLetter(text, index)) === PERIOD

/**
 * Whether what follows a period inside a word is an initial, as in `J.R.R.` and `Ph.D.`. The last
 * period may be missing after initials, as in `U.S.A`. The C of `MAIN.C` is no initial.
 */
export const isLaterInitial = (text: TextLike, wordStart: number, index: number): boolean => {
  if (kindAt(text, index) !== Letter.Upper) return false
  if (isInitialAt(text, index)) return true
  const isSingle = !isLetterOrDigit(kindAt(text, endOfLetter(text, index)))
  return isSingle && isInitialAt(text, wordStart)
}

/** A colon, and what ends a sentence in the scripts that have capitals. */
const STOP = /[:.?!\u0589\u203C\u203D\u2047-\u2049\u3002\uFF01\uFF0E\uFF1A\uFF1F]/

/** Such as `U.S` or `vs`, after which a period most likely ends no sentence. */
const ABBREVIATION =
  /^(?:(?:[^\d.]\.){1,5}[^\d.]|ph\.d|[bm]\.sc|vs?|etc|al|feat|ft|mrs?|ms|dr|prof|gov|pres|jr|sr|st|mt|ave|co|corp|inc|ltd|bros|dept|univ|assn|jan|feb|mar|apr|aug|sept?|oct|nov|dec|oz|lbs?|tb?sp|vol)$/i

const endsSentence = (word: string, gap: string): boolean => {
  const stops = (ABBREVIATION.test(word) ? gap.replace(/^\./, '') : gap).replace(/\.{3,}/g, '')
  return STOP.test(stops)
}

/** `firstLetter` would tell it too, but from a table of its own. */
const hasLetterOrDigit = (text: TextLike, start: number, end: number): boolean => {
  while (start < end && !isLetterOrDigit(letterKindAt(text, start))) start++
  return start < end
}

/**
 * Tells whether a word is the first of the text, or the first after a colon or a sentence's end.
 * It must be shown every piece of the text, from left to right.
 */
export const sentenceOpener = (text: TextLike) => {
  let word = ''
  let wordEnd = 0
  return (start: number, end: number): boolean => {
    if (!hasLetterOrDigit(text, start, end)) return false
    const isOpener = wordEnd === 0 || endsSentence(word, asString(cut(text, wordEnd, start)))
    word = asString(cut(text, start, end))
    wordEnd = end
    return isOpener
  }
}
