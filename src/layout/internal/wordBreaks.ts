// Where a line may break with `breakAt: 'words'`: UAX #14, tailored for what terminals print.

import { isAlphanumeric, isAsciiLetter } from '../../core/read/digits.js'
import type { Step } from '../../core/read/pieces.js'
import { cut, peek, pointAt, pointBefore, unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { asString } from '../../core/write/convert.js'
import { isJamo, isSyllable } from '../../normalize/door/hangul.js'
import { isOf } from '../../segment/internal/lineRule.js'
import { lineClass, lineStep } from '../../segment/internal/lineScanner.js'
import { Line } from '../../segment/tables/lineBreak.js'
import { HYPHEN, isAsciiGraphic, isAsciiPrintable, SPACE } from './words.js'

const SLASH = 0x2f
const OPENING_GUILLEMET = 0xab

/** Parts of letters or of digits, with hyphens between, and maybe a sentence's punctuation around. */
const HYPHENATED_WORD = /^[("']*(?:[a-z]+|\d+)(?:[-'](?:[a-z]+|\d+))+[)"'.,:;!?]*$/i

/** A longer run is no ordinary word. The limit keeps a run of many hyphens linear. */
const LONGEST_WORD = 64

const isInHyphenatedWord = (text: TextLike, index: number): boolean => {
  let start = index
  let end = index
  while (start > 0 && end - start < LONGEST_WORD && isAsciiGraphic(unitAt(text, start - 1))) start--
  while (end - start < LONGEST_WORD && isAsciiGraphic(peek(text, end))) end++
  return end - start < LONGEST_WORD && HYPHENATED_WORD.test(asString(cut(text, start, end)))
}

/** Syllables and jamo, and the compatibility jamo that are typed on their own. */
const isHangul = (codePoint: number): boolean =>
  isSyllable(codePoint) || isJamo(codePoint) || (codePoint > 0x3130 && codePoint < 0x318f)

/** A letter, digit or symbol, as against punctuation and whitespace. */
const isWordCharacter = (codePoint: number): boolean =>
  isHangul(codePoint) || isOf(lineClass(codePoint), Line.AL, Line.HL, Line.NU, Line.ID)

/** A Korean word may hold other scripts, and its ending may follow a bracket or a quote. */
const joinsHangul = (codePoint: number): boolean =>
  isAsciiGraphic(codePoint) ||
  isWordCharacter(codePoint) ||
  isOf(lineClass(codePoint), Line.CL, Line.QU)

/**
 * Whether a path or flag that begins in ASCII goes on with any letter: `./été`, `--été`, `/my-été`.
 * The period lies between the hyphen and the slash.
 */
const isInPathOrFlag = (first: number, last: number, next: number): boolean =>
  (last === SLASH ? isAsciiGraphic(first) : last === HYPHEN && first >= HYPHEN && first <= SLASH) &&
  isOf(lineClass(next), Line.AL, Line.HL)

/**
 * Whether the space before `index` parts a word from what came before. A word may begin with ASCII
 * punctuation, but that alone is no word. French sets a space after «, which parts nothing.
 */
const isSpaceBeforeWord = (text: TextLike, index: number): boolean => {
  if (index > 1 && unitAt(text, index - 2) === OPENING_GUILLEMET) return false
  for (; isAsciiGraphic(peek(text, index)); index++)
    if (isAlphanumeric(unitAt(text, index))) return true
  return index < text.length && isWordCharacter(pointAt(text, index))
}

/** A step for one pass over one text. */
export const createWordStep = (): Step => {
  const stepStandard = lineStep()
  // The next break of UAX #14 may lie many words ahead, so it is remembered and not sought again.
  let standard = 0

  const mayBreakAt = (text: TextLike, start: number, index: number): boolean => {
    const last = unitAt(text, index - 1)
    const next = unitAt(text, index)
    // Most of ASCII is decided without the rules of UAX #14, which are slow at a hyphen.
    if (isAsciiPrintable(last) && isAsciiPrintable(next)) {
      if (last !== SPACE || next === SPACE)
        return last === HYPHEN && isAsciiLetter(next) && isInHyphenatedWord(text, index)
      if (isSpaceBeforeWord(text, index)) return true
    }
    // So is most of Korean, where UAX #14 allows a break between any two syllables.
    if (isSyllable(last) && isSyllable(next)) {
      standard = index
      return false
    }
    while (standard < index) standard = stepStandard(text, Math.max(standard, start), text.length)
    if (last === SPACE) return index === standard || isSpaceBeforeWord(text, index)
    if (index < standard) return false
    if (isHangul(last)) return !joinsHangul(pointAt(text, index))
    if (isHangul(next)) return !joinsHangul(pointBefore(text, index))
    return !isAsciiGraphic(last) || !isInPathOrFlag(unitAt(text, start), last, pointAt(text, index))
  }

  return (text, start, length) => {
    for (let index = start + 1; index < length; index++) {
      const isCandidate = index >= standard || unitAt(text, index - 1) === SPACE
      if (isCandidate && mayBreakAt(text, start, index)) return index
    }
    return length
  }
}

/** Steps over the next spaces, whatever follows them. */
export const stepPastSpaces: Step = (text, index, length) => {
  while (index < length && unitAt(text, index) !== SPACE) index++
  while (index < length && unitAt(text, index) === SPACE) index++
  return index
}

/** Steps by UAX #14 in a run that is wider than a line, but keeps a flag's dashes with its name. */
export const stepInRun: Step = (text, index, length) => {
  while (index + 1 < length && unitAt(text, index) === HYPHEN) index++
  return lineStep()(text, index, length)
}
