// The conditional mappings of SpecialCasing.txt. Each function makes a language's own changes, and
// leaves the rest to the default mapping.
import { checkString, outOfRange } from '../../core/check/checks.js'
import { like, pointAt, unitAt, widthOf } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { escapePoints } from '../../core/write/escape.js'
import { combiningClass } from '../../normalize/combiningClass.js'
import { valueAt } from '../../trie/valueAt.js'
import { softDotted } from '../tables/softDotted.js'
import { type CaseMap, mapCase } from './mapCase.js'

export const enum Language {
  Other,
  Turkic,
  Lithuanian,
}

const enum Point {
  I = 0x49,
  SmallI = 0x69,
  DottedI = 0x130,
  DotAbove = 0x307,
}

const CLASS_ABOVE = 230

/** BCP 47: language, script, region, variants, extensions and private use. */
const LANGUAGE_TAG =
  /^(?:[a-z]{2,3}(?:-[a-z]{3}){0,3}|[a-z]{5,8})(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?(?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*(?:-x(?:-[a-z\d]{1,8})+)?$/i

export const checkLocale = (name: string, locale: string): Language => {
  if (!LANGUAGE_TAG.test(checkString(name, locale)))
    throw outOfRange(name, 'a BCP 47 tag such as "tr" or "en-US"', locale)
  if (/^(?:tr|az|tur|aze)\b/i.test(locale)) return Language.Turkic
  return /^(?:lt|lit)\b/i.test(locale) ? Language.Lithuanian : Language.Other
}

/** The index of the first mark above the letter that ends at `index`, or -1. */
export const markAbove = (text: TextLike, index: number): number => {
  for (let codePoint; index < text.length; index += widthOf(codePoint)) {
    const value = combiningClass((codePoint = pointAt(text, index)))
    if (value === CLASS_ABOVE) return index
    if (value === 0) break
  }
  return -1
}

/** The index of that mark if it is a dot, or -1. */
const dotAbove = (text: TextLike, index: number): number => {
  const mark = markAbove(text, index)
  return mark >= 0 && unitAt(text, mark) === Point.DotAbove ? mark : -1
}

export const lowerTurkic = <T extends TextLike>(name: string, text: T): Like<T> => {
  let dot = -1
  return escapePoints(name, text, (codePoint, index) => {
    if (codePoint === Point.I) return (dot = dotAbove(text, index + 1)) < 0 ? '\u0131' : 'i'
    return index === dot ? '' : codePoint === Point.DottedI ? 'i' : undefined
  })
}

export const upperTurkic = <T extends TextLike>(name: string, text: T): Like<T> =>
  escapePoints(name, text, codePoint => (codePoint === Point.SmallI ? '\u0130' : undefined))

/** An i keeps its dot under an accent. */
const LITHUANIAN_ACCENTED: Record<number, string | undefined> = {
  0xcc: 'i\u0307\u0300',
  0xcd: 'i\u0307\u0301',
  0x128: 'i\u0307\u0303',
}
const LITHUANIAN_DOTTED: Record<number, string | undefined> = {
  0x49: 'i\u0307',
  0x4a: 'j\u0307',
  0x12e: '\u012f\u0307',
}

export const lowerLithuanian = <T extends TextLike>(name: string, text: T): Like<T> =>
  escapePoints(name, text, (codePoint, index) => {
    const dotted = LITHUANIAN_DOTTED[codePoint]
    return dotted && markAbove(text, index + 1) >= 0 ? dotted : LITHUANIAN_ACCENTED[codePoint]
  })

export const upperLithuanian = <T extends TextLike>(name: string, text: T): Like<T> => {
  let dot = -1
  return escapePoints(name, text, (codePoint, index) => {
    if (valueAt(softDotted, codePoint)) dot = dotAbove(text, index + widthOf(codePoint))
    return index === dot ? '' : undefined
  })
}

type Tailoring = (name: string, text: TextLike) => TextLike

/** Prepares a mapping for a locale, given what Turkic and Lithuanian change first. */
export const tailored = (
  name: string,
  locale: string,
  map: CaseMap,
  turkic: Tailoring,
  lithuanian: Tailoring,
) => {
  const tailor = [undefined, turkic, lithuanian][checkLocale(name, locale)]
  return <T extends TextLike>(text: T): Like<T> =>
    like(mapCase(name, map, tailor ? tailor(name, text) : text))
}
