import { isAsciiString } from '../../core/read/ascii.js'
import { resultFor } from '../../core/read/order.js'
import { stepCodePoint } from '../../core/read/pieces.js'
import { pointAt, pointBefore } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { checkedString } from '../../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'
import { escapePoints } from '../../core/write/escape.js'
import { dropAccents } from '../../normalize/door/accents.js'
import { NFC, NFKD, toFormPlainly } from '../../normalize/door/forms.js'
import { spellInAscii } from '../../normalize/door/spell.js'
import {
  firstLetter,
  isLetter,
  isLetterOrDigit,
  letterKindAt,
} from '../../segment/internal/letters.js'
import { Letter, letterKindOf } from '../../segment/tables/letterKinds.js'
import { lowerOf } from '../door/onePoint.js'
import { isDefaultIgnorable } from '../tables/defaultIgnorable.js'
import { Sigma } from './sigma.js'

export interface SlugRules {
  readonly separator: string
  /** Respells the letters of a language, in decomposed text. */
  readonly spell?: (name: string, decomposed: string) => string
  readonly maxLength: number
}

const APOSTROPHES = [0x27, 0x60, 0xb4, 0x2bb, 0x2bc, 0x2018, 0x2019]
/** All that may be an apostrophe or invisible. Latin text has little of it, even decomposed. */
const MAY_VANISH = /['`\xad\xb4\u02bb\u02bc\u034f-\uffff]/

const vanished = (codePoint: number): string | undefined =>
  APOSTROPHES.indexOf(codePoint) >= 0 || isDefaultIgnorable(codePoint) ? '' : undefined

const visible = (name: string, text: string): string =>
  MAY_VANISH.test(text) ? escapePoints(name, text, vanished) : text

const FRACTION = /[\xbc-\xbe\u2150-\u215f\u2189]/

const isDigit = (codePoint: number): boolean => letterKindOf(codePoint) === Letter.Digit

/** NFKD would run the digits of a fraction into those of its neighbours: 1½ is not 11⁄2. */
const partFractions = (name: string, text: string): string =>
  FRACTION.test(text)
    ? escapePoints(name, text, (_, index) => {
        if (!FRACTION.test(text[index])) return undefined
        const before = index > 0 && isDigit(pointBefore(text, index)) ? ' ' : ''
        const after = index + 1 < text.length && isDigit(pointAt(text, index + 1)) ? ' ' : ''
        return before + text[index] + after
      })
    : text

/** NFKD takes the Thai and Lao vowel "am" apart, and no one spells it that way. */
const joinAm = (string: string): string =>
  string.replace(/\u0E4D\u0E32/g, '\u0E33').replace(/\u0ECD\u0EB2/g, '\u0EB3')

const isLetterAt = (text: string, index: number): boolean =>
  index >= 0 && index < text.length && isLetter(letterKindAt(text, index))

/** A sigma is final where its word of the slug ends, which takes no table of cased letters. */
const lower = (name: string, text: string): string =>
  escapePoints(name, text, (codePoint, index) =>
    codePoint === Sigma.Capital && isLetterAt(text, index - 1) && !isLetterAt(text, index + 1)
      ? '\u03C2'
      : lowerOf(codePoint),
  )

const fold = (name: string, text: string, { spell }: SlugRules): string => {
  // Before NFKD makes a space of ´, and again for what it brings out.
  const decomposed = visible(
    name,
    isAsciiString(text)
      ? text
      : toFormPlainly(name, NFKD, partFractions(name, visible(name, text))),
  )
  if (isAsciiString(decomposed)) return decomposed.toLowerCase()
  const plain = spellInAscii(name, dropAccents(name, spell ? spell(name, decomposed) : decomposed))
  return isAsciiString(plain)
    ? plain.toLowerCase()
    : joinAm(toFormPlainly(name, NFC, lower(name, plain)))
}

/** The end of a digit, or of a letter with its marks. For anything else, `start`. */
const endOfCharacter = (text: string, start: number): number => {
  const kind = start < text.length ? letterKindAt(text, start) : Letter.None
  if (!isLetterOrDigit(kind)) return start
  let end = stepCodePoint(text, start, text.length)
  while (isLetter(kind) && end < text.length && letterKindAt(text, end) === Letter.Mark)
    end = stepCodePoint(text, end, text.length)
  return end
}

/** The end of the word from `start`, or of as much of it as ends by `limit`. */
const endOfWord = (text: string, start: number, limit: number): number => {
  for (let end = start; ;) {
    const next = endOfCharacter(text, end)
    if (next === end || next > limit) return end
    end = next
  }
}

const joinWords = (name: string, text: string, { separator, maxLength }: SlugRules): string => {
  const edits = startEdits(name, text)
  for (
    let start = firstLetter(text, 0, text.length);
    start < text.length;
    start = firstLetter(text, edits.read, text.length)
  ) {
    const isFirst = edits.written === 0
    const gap = isFirst ? '' : separator
    const end = endOfWord(text, start, Infinity)
    if (edits.written + gap.length + end - start > maxLength) {
      if (isFirst) return text.slice(start, endOfWord(text, start, start + maxLength))
      break
    }
    splice(edits, edits.read, end, gap + text.slice(start, end))
  }
  splice(edits, edits.read, text.length, '')
  return finishEdits(edits)
}

export const slugOf = <T extends TextLike>(name: string, text: T, rules: SlugRules): Like<T> =>
  resultFor(text, joinWords(name, fold(name, checkedString(name, text), rules), rules))
