import { isOpenSyllable } from '../../normalize/internal/hangul.js'
import { valueAt } from '../../trie/valueAt.js'
import { Grapheme, graphemeBreak } from '../tables/graphemeBreak.js'

/**
 * The rules of UAX #29 as a state machine. A state is the last class, and in its high bits the
 * sequence that is under way. `Break` is set on a state that a boundary led to.
 */
export const enum State {
  ClassMask = 31,
  /** A pictograph, and then extenders. */
  Emoji = 32,
  /** A consonant, and then extenders of a conjunct. */
  Consonant = 64,
  /** The same, with a linker among them. */
  Linked = 96,
  SequenceMask = 96,
  Count = 128,
  Break = 128,
  /** Anything breaks after a control, as it does at the start. */
  Start = Grapheme.Control,
}

const isJoined = (last: Grapheme, sequence: State, next: Grapheme): boolean => {
  // GB3 to GB5
  if (last >= Grapheme.Control || next >= Grapheme.Control)
    return last === Grapheme.CR && next === Grapheme.LF
  // GB9 to GB9b
  if (next >= Grapheme.SpacingMark || last === Grapheme.Prepend) return true
  // GB6 to GB8
  if (last === Grapheme.L) return next >= Grapheme.L && next <= Grapheme.V
  if (next === Grapheme.V) return last === Grapheme.LV || last === Grapheme.V
  if (next === Grapheme.T) return last >= Grapheme.LV && last <= Grapheme.T
  // GB9c
  if (next === Grapheme.Consonant) return sequence === State.Linked
  // GB11
  if (next === Grapheme.Pictographic) return sequence === State.Emoji && last === Grapheme.ZWJ
  // GB12 and GB13
  return next === Grapheme.RegionalIndicator && last === next
}

const sequenceAfter = (last: Grapheme, sequence: State, next: Grapheme): number => {
  if (next === Grapheme.Pictographic) return State.Emoji
  if (next === Grapheme.Consonant) return State.Consonant
  if (next < Grapheme.Extend || next > Grapheme.ZWJ) return 0
  if (sequence === State.Emoji) return last === Grapheme.ZWJ ? 0 : sequence
  if (!sequence || next === Grapheme.Extend) return 0
  return next === Grapheme.Linker ? State.Linked : sequence
}

export const stateAfter = (state: number, next: Grapheme): number => {
  const last = state & State.ClassMask
  const sequence = state & State.SequenceMask
  // A flag is complete after two indicators, and then acts like any other character.
  const kept = next === Grapheme.RegionalIndicator && last === next ? Grapheme.Other : next
  return (
    kept | sequenceAfter(last, sequence, next) | (isJoined(last, sequence, next) ? 0 : State.Break)
  )
}

export const graphemeClass = (codePoint: number): Grapheme => {
  const value = valueAt(graphemeBreak, codePoint)
  return isOpenSyllable(codePoint) ? Grapheme.LV : value
}
