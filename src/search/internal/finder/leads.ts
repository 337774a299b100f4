// A lead is what a search can know of a character without reading its neighbours: the first code unit
// of its key, and flags. A lead of 0 says nothing, and every predicate here is false for it.

import { Language } from '../../../case/door/language.js'
import { codeAt, isSurrogate, Plane, pointAt } from '../../../core/read/read.js'
import { stringOfPoint } from '../../../core/write/convert.js'
import { isStarter } from '../../../normalize/door/marks.js'
import type { Settings } from './options.js'

/** Each of the first four flags implies those before it. The last two stand alone. */
const enum Lead {
  UnitMask = 0xffff,
  Starter = 0x10000,
  OneStarter = 0x20000,
  BareStarter = 0x40000,
  BareNonSpace = 0x80000,
  Marks = 0x100000,
  /** The sign bit. */
  Skipped = -0x80000000,
}

/** The first code unit of the key. */
export const firstUnitOf = (lead: number): number => lead & Lead.UnitMask

/** The key begins with its first code unit whatever follows, and no search skips that code unit. */
export const beginsWithStarter = (lead: number): boolean => (lead & Lead.Starter) !== 0

/** The character takes one code unit, and its key is one starter and perhaps a mark, as й has. */
export const hasOneStarter = (lead: number): boolean => (lead & Lead.OneStarter) !== 0

/** The character takes one code unit, and its key is one starter alone. */
export const isBareStarter = (lead: number): boolean => (lead & Lead.BareStarter) !== 0

/** The same, but not whitespace under `loose`, which may count for nothing. */
export const isBareNonSpace = (lead: number): boolean => (lead & Lead.BareNonSpace) !== 0

/** The key is empty, or one code unit that is no starter. */
export const isMark = (lead: number): boolean => (lead & Lead.Marks) !== 0

/** The key is one code unit, which a search may pass over. */
export const isSkipped = (lead: number): boolean => (lead & Lead.Skipped) !== 0

/** The key is one code unit, which is a bare starter or one that a search may pass over. */
export const isWholeKey = (lead: number): boolean =>
  (lead & (Lead.BareStarter | Lead.Skipped)) !== 0

/** The key has no starter that a match must have, so a sieve passes over it. */
export const isIgnorable = (lead: number): boolean => (lead & (Lead.Marks | Lead.Skipped)) !== 0

/** Two predicates as masks, since the sieve's loop reads every character of a list and V8 would branch on each call. */
export const enum Sifted {
  /** The mask for `hasOneStarter(lead) || isSkipped(lead)`. */
  OneStep = Lead.OneStarter | Lead.Skipped,
  /** A shift by this gives all bits if `isSkipped(lead)`, and otherwise none. */
  SkipShift = 31,
}

const enum CodePoint {
  I = 0x49,
  DotlessI = 0x131,
}

export const learnLead = (name: string, settings: Settings, codePoint: number): number => {
  const { language } = settings
  // What a Turkic I folds to depends on the marks after it, also where it has one already, as Ị has.
  if (isSurrogate(codePoint) || (language === Language.Turkic && codePoint === CodePoint.I))
    return 0
  const char = stringOfPoint(codePoint)
  const key = settings.fold(name, settings, char)
  // In a German query a diaeresis may stand for an e, so it gets no flag that lets a sieve pass over it.
  if (language === Language.German && /[\u0308\u0344]/.test(char)) return codeAt(key + char, 0)
  if (key === '') return Lead.Marks
  const lead = codeAt(key, 0)
  if (language === Language.Turkic && lead === CodePoint.DotlessI && lead !== codePoint) return 0
  if (key.length === 1 && !isStarter(lead)) return lead | Lead.Marks
  if (!isStarter(codePoint) || !isStarter(pointAt(key, 0))) return lead
  if (settings.isSkippable(lead)) return key.length > 1 ? lead : lead | Lead.Skipped
  const hasMark = key.length === 2 && !isStarter(codeAt(key, 1))
  if ((key.length > 1 && !hasMark) || codePoint >= Plane.Astral) return lead | Lead.Starter
  const oneStarter = lead | Lead.Starter | Lead.OneStarter
  if (hasMark) return oneStarter
  return oneStarter | Lead.BareStarter | (settings.loose && key === ' ' ? 0 : Lead.BareNonSpace)
}
