// A query compares by the keys of `loose`, with a few changes. These keys are never handed out.

import { checkLocale, hasOwnDottedI, Language } from '../../../case/door/language.js'
import { highOf, lowOf, Plane } from '../../../core/read/read.js'
import { stringOfPoint } from '../../../core/write/convert.js'
import { escapePoints } from '../../../core/write/escape.js'
import { NFKD } from '../../../normalize/door/forms.js'
import { isSyllable } from '../../../normalize/door/hangul.js'
import { isPunctuation } from '../../tables/punctuation.js'
import { foldKey } from '../finder/foldKey.js'
import type { Settings } from '../finder/options.js'

/** In German, ü has the key uE. No other key has a capital, so this E is always an umlaut. */
export const UMLAUT_MARK = 'E'

/** As code units: the umlaut's mark, and the e that spells it out. */
export const enum Umlaut {
  Mark = 0x45,
  Spelled = 0x65,
}

const MALAYALAM_VIRAMA = '\u0D4D'

const SPELLINGS: Record<number, string | undefined> = {
  // Teh marbuta is heh, and alef maksura is yeh.
  0x629: '\u0647',
  0x649: '\u06CC',
  // Khanda ta is ta with a virama. The joiner of that spelling is skipped, as all invisibles are.
  0x9ce: '\u09A4\u09CD',
  // The fraction slash, which is in the decomposition of U+00BD.
  0x2044: '/',
}

/** The Malayalam chillus, and the consonant that spells each when a virama follows it. */
const CHILLUS = '\u0D54\u0D55\u0D56\u0D7A\u0D7B\u0D7C\u0D7D\u0D7E\u0D7F'
const CONSONANTS = '\u0D2E\u0D2F\u0D34\u0D23\u0D28\u0D30\u0D32\u0D33\u0D15'

/**
 * A matcher sees one code unit at a time, and could not tell astral punctuation by a surrogate. So
 * its surrogates move down by this much, among the Hangul syllables, which no decomposed key has.
 */
const TO_SYLLABLES = 0x2000

/** Whether a code unit of a key is a space or punctuation. */
export const isFiller = (unit: number): boolean =>
  unit === 0x20 || isSyllable(unit) || isPunctuation(unit) > 0

/** Whether a query may pass over this code unit of a text's key. */
const isSkippable = (unit: number): boolean => unit === Umlaut.Mark || isFiller(unit)

const respell = (codePoint: number): string | undefined => {
  const chillu = CHILLUS.indexOf(stringOfPoint(codePoint))
  if (chillu >= 0) return CONSONANTS[chillu] + MALAYALAM_VIRAMA
  if (codePoint < Plane.Astral || !isPunctuation(codePoint)) return SPELLINGS[codePoint]
  return String.fromCharCode(highOf(codePoint) - TO_SYLLABLES, lowOf(codePoint) - TO_SYLLABLES)
}

const fold: Settings['fold'] = (name, folding, grapheme) => {
  const key = escapePoints(name, foldKey(name, folding, grapheme), respell)
  const isUmlaut =
    folding.language === Language.German &&
    /^[aou]\u0308/.test(foldKey(name, { ...folding, ignoreAccents: false }, grapheme))
  return isUmlaut ? key + UMLAUT_MARK : key
}

export const querySettings = (name: string, locale: string | undefined): Settings => {
  const named = locale === undefined ? Language.Other : checkLocale(name, locale)
  // Languages that fold alike share a cache.
  const language = named === Language.German || hasOwnDottedI(named) ? named : Language.Other
  return {
    id: `query,${language}`,
    fold,
    isSkippable,
    ignoreCase: true,
    ignoreAccents: true,
    form: NFKD,
    loose: true,
    language,
    partial: true,
    wholeWord: false,
  }
}
