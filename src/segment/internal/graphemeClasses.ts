// The groups of `Grapheme` that the rules speak of. Each is a range of the enum, whose order is set
// in scripts/tables/generators/segment.mjs.

import { Grapheme } from '../tables/graphemeBreak.js'

/** Control, CR or LF. */
export const isControl = (value: Grapheme): boolean => value >= Grapheme.Control

/** Any kind of Extend, or ZWJ. */
export const isExtender = (value: Grapheme): boolean =>
  value >= Grapheme.Extend && value <= Grapheme.ZWJ

/** An extender or a SpacingMark. */
export const joinsBackward = (value: Grapheme): boolean =>
  value >= Grapheme.SpacingMark && value <= Grapheme.ZWJ

/** Whether a class keeps a conjunct going. */
export const extendsConjunct = (value: Grapheme): boolean =>
  isExtender(value) && value !== Grapheme.Extend

/** L, LV, LVT or V: what may follow a leading consonant of Hangul. */
export const followsLeadingJamo = (value: Grapheme): boolean =>
  value >= Grapheme.L && value <= Grapheme.V

/** LV, LVT, V or T: what a trailing consonant of Hangul may follow. */
export const takesTrailingJamo = (value: Grapheme): boolean =>
  value >= Grapheme.LV && value <= Grapheme.T
