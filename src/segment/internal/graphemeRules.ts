import { isOpenSyllable } from '../../normalize/internal/hangul.js'
import { valueAt } from '../../trie/valueAt.js'
import { Grapheme, graphemeBreak } from '../tables/graphemeBreak.js'
import { isEmoji, isLinked, sequenceAfter } from './graphemeEdition.js'
import { State } from './graphemeState.js'

// The rules of UAX #29 for graphemes, as the transitions of a state machine.

const isJoined = (last: Grapheme, sequence: number, next: Grapheme): boolean => {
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
  if (next === Grapheme.Consonant) return isLinked(sequence)
  // GB11
  if (next === Grapheme.Pictographic) return isEmoji(sequence) && last === Grapheme.ZWJ
  // GB12 and GB13
  return next === Grapheme.RegionalIndicator && last === next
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
