// The conditional mappings of SpecialCasing.txt.

import { like, pointAt, unitAt, widthOf } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { escapePoints } from '../../core/write/escape.js'
import { isAbove, isStarter } from '../../normalize/door/marks.js'
import { isSoftDotted } from '../tables/softDotted.js'
import { Language } from './language.js'

/**
 * Given a text, gives what a language makes of the code point at an index, or `undefined` to leave
 * it to the default mapping. It must be asked from left to right.
 */
export type Tailoring = (text: TextLike) => (codePoint: number, index: number) => string | undefined

const enum CodePoint {
  I = 0x49,
  SmallI = 0x69,
  DottedI = 0x130,
  DotAbove = 0x307,
}

/** The index of the first mark above the letter that ends at `index`, or -1. */
export const markAbove = (text: TextLike, index: number): number => {
  for (let codePoint; index < text.length; index += widthOf(codePoint)) {
    codePoint = pointAt(text, index)
    if (isStarter(codePoint)) break
    if (isAbove(codePoint)) return index
  }
  return -1
}

/** The index of that mark if it is a dot, or -1. */
const dotAbove = (text: TextLike, index: number): number => {
  const mark = markAbove(text, index)
  return mark >= 0 && unitAt(text, mark) === CodePoint.DotAbove ? mark : -1
}

export const lowerTurkic: Tailoring = text => {
  let dot = -1
  return (codePoint, index) => {
    if (codePoint === CodePoint.DottedI) return 'i'
    if (codePoint !== CodePoint.I) return index === dot ? '' : undefined
    dot = dotAbove(text, index + 1)
    return dot < 0 ? '\u0131' : 'i'
  }
}

const upperTurkic: Tailoring = () => codePoint =>
  codePoint === CodePoint.SmallI ? '\u0130' : undefined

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

const lowerLithuanian: Tailoring = text => (codePoint, index) => {
  const dotted = LITHUANIAN_DOTTED[codePoint]
  return dotted && markAbove(text, index + 1) >= 0 ? dotted : LITHUANIAN_ACCENTED[codePoint]
}

export const upperLithuanian: Tailoring = text => {
  let dot = -1
  return (codePoint, index) => {
    if (isSoftDotted(codePoint)) dot = dotAbove(text, index + widthOf(codePoint))
    return index === dot ? '' : undefined
  }
}

export const lowerTailoring = (language: Language): Tailoring | undefined => {
  if (language === Language.Turkic) return lowerTurkic
  return language === Language.Lithuanian ? lowerLithuanian : undefined
}

export const upperTailoring = (language: Language): Tailoring | undefined => {
  if (language === Language.Turkic) return upperTurkic
  return language === Language.Lithuanian ? upperLithuanian : undefined
}

/** Makes a language's own changes, if it has any. */
export const tailor = <T extends TextLike>(
  name: string,
  tailoring: Tailoring | undefined,
  text: T,
): Like<T> => (tailoring ? escapePoints(name, text, tailoring(text)) : like(text))
