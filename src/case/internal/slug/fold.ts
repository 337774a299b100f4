// The first step of a slug: its letters, in lower case and without accents.

import { isAsciiString } from '../../../core/read/ascii.js'
import { pointAt, pointBefore } from '../../../core/read/read.js'
import { escapePoints } from '../../../core/write/escape.js'
import { dropAccents } from '../../../normalize/door/accents.js'
import { NFC, toFormPlainly } from '../../../normalize/door/forms.js'
import { spellInAscii } from '../../../normalize/door/spell.js'
import { lowerOf } from '../../door/onePoint.js'
import { SlugKind, slugKindOf } from '../../tables/slugKinds.js'
import { Sigma } from '../sigma.js'
import { kindAt } from './kinds.js'
import { decomposeAroundKorean } from './korean.js'
import type { Spell } from './spellings.js'

const APOSTROPHES = [0x27, 0x60, 0xb4, 0x2bb, 0x2bc, 0x2018, 0x2019]
/** All that may be an apostrophe or invisible. Latin text has little of it, even decomposed. */
const MAY_VANISH = /['`\xad\xb4\u02bb\u02bc\u034f-\uffff]/

const vanished = (codePoint: number): string | undefined =>
  APOSTROPHES.indexOf(codePoint) >= 0 || slugKindOf(codePoint) === SlugKind.Invisible
    ? ''
    : undefined

const visible = (name: string, text: string): string =>
  MAY_VANISH.test(text) ? escapePoints(name, text, vanished) : text

const FRACTION = /[\xbc-\xbe\u2150-\u215f\u2189]/

const isDigit = (codePoint: number): boolean => slugKindOf(codePoint) === SlugKind.Digit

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
  index >= 0 && kindAt(text, index) === SlugKind.Letter

/** A sigma is final where its word of the slug ends, which takes no table of cased letters. */
const lower = (name: string, text: string): string =>
  escapePoints(name, text, (codePoint, index) =>
    codePoint === Sigma.Capital && isLetterAt(text, index - 1) && !isLetterAt(text, index + 1)
      ? '\u03C2'
      : lowerOf(codePoint),
  )

export const fold = (name: string, text: string, spell: Spell | undefined): string => {
  // Before NFKD makes a space of ´, and again for what it brings out.
  const decomposed = visible(
    name,
    isAsciiString(text)
      ? text
      : decomposeAroundKorean(name, partFractions(name, visible(name, text))),
  )
  if (isAsciiString(decomposed)) return decomposed.toLowerCase()
  const plain = spellInAscii(name, dropAccents(name, spell ? spell(name, decomposed) : decomposed))
  return isAsciiString(plain)
    ? plain.toLowerCase()
    : joinAm(toFormPlainly(name, NFC, lower(name, plain)))
}
