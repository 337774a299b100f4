// A query compares by the keys of `loose`, with a few changes. These keys are never handed out.

import { checkLocale, Language } from '../../../case/door/language.js'
import { checkOptions } from '../../../core/check/options.js'
import { highOf, lowOf, Plane } from '../../../core/read/read.js'
import { escapePoints } from '../../../core/write/escape.js'
import { isSyllable } from '../../../normalize/door/hangul.js'
import { isPunctuation } from '../../tables/punctuation.js'
import type { QueryOptions } from '../../types.js'
import { foldKey } from '../finder/foldKey.js'
import { checkFindOptions, type Settings } from '../finder/options.js'

/** In German, ü has the key uE. No other key has a capital, so this E is always an umlaut. */
export const enum Umlaut {
  Mark = 0x45,
  Spelled = 0x65,
}

const enum Arabic {
  TehMarbuta = 0x629,
  AlefMaksura = 0x649,
}

/**
 * A matcher sees one code unit at a time, and could not tell astral punctuation by a surrogate. So
 * its surrogates move down by this much, among the Hangul syllables, which no decomposed key has.
 */
const TO_SYLLABLES = 0x2000

/** Whether a query may pass over this code unit of a text's key. */
const isSkippable = (unit: number): boolean =>
  unit === Umlaut.Mark || isSyllable(unit) || isPunctuation(unit) > 0

const respell = (codePoint: number): string | undefined => {
  if (codePoint === Arabic.TehMarbuta) return '\u0647'
  if (codePoint === Arabic.AlefMaksura) return '\u06CC'
  if (codePoint < Plane.Astral || !isPunctuation(codePoint)) return undefined
  return String.fromCharCode(highOf(codePoint) - TO_SYLLABLES, lowOf(codePoint) - TO_SYLLABLES)
}

export const checkQueryOptions = (name: string, options: QueryOptions): Settings => {
  const { locale } = checkOptions(name, options, { locale: 'string' })
  const loose = checkFindOptions(name, { loose: true, locale })
  const isGerman = locale !== undefined && checkLocale(name, locale) === Language.German
  const withAccents = { ...loose, ignoreAccents: false }

  const fold: Settings['fold'] = (caller, folding, grapheme) => {
    const key = escapePoints(caller, foldKey(caller, folding, grapheme), respell)
    return isGerman && /^[aou]\u0308/.test(foldKey(caller, withAccents, grapheme)) ? `${key}E` : key
  }
  // No other settings have a negative id, so queries share a cache only with each other.
  return { ...loose, id: isGerman ? -1 : -2 - loose.id, fold, isSkippable }
}
