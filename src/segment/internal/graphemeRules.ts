import { isOpenSyllable } from '../../normalize/door/hangul.js'
import { valueAt } from '../../trie/valueAt.js'
import { Grapheme, graphemeBreak } from '../tables/graphemeBreak.js'
import {
  followsLeadingJamo,
  isControl,
  joinsBackward,
  takesTrailingJamo,
} from './graphemeClasses.js'
import { isEmoji, isLinked, sequenceAfter } from './graphemeEdition.js'
import { StateBits } from './graphemeState.js'

// The rules of UAX #29 for graphemes, as the transitions of a state machine.

const isJoined = (last: Grapheme, sequence: number, next: Grapheme): boolean => {
  // GB3 to GB5
  if (isControl(last) || isControl(next)) return last === Grapheme.CR && next === Grapheme.LF
  // GB9 to GB9b
  if (joinsBackward(next) || last === Grapheme.Prepend) return true
  // GB6 to GB8
  if (last === Grapheme.L) return followsLeadingJamo(next)
  if (next === Grapheme.V) return last === Grapheme.LV || last === Grapheme.V
  if (next === Grapheme.T) return takesTrailingJamo(last)
  // GB9c
  if (next === Grapheme.Consonant) return isLinked(sequence)
  // GB11
  if (next === Grapheme.Pictographic) return isEmoji(sequence) && last === Grapheme.ZWJ
  // GB12 and GB13
  return next === Grapheme.RegionalIndicator && last === next
}

export const stateAfter = (state: number, next: Grapheme): number => {
  const last = state & StateBits.ClassMask
  const sequence = state & StateBits.SequenceMask
  // A flag is complete after two indicators, and then acts like any other character.
  const kept = next === Grapheme.RegionalIndicator && last === next ? Grapheme.Other : next
  return (
    kept |
    sequenceAfter(last, sequence, next) |
    (isJoined(last, sequence, next) ? 0 : StateBits.Break)
  )
}

export const graphemeClass = (codePoint: number): Grapheme => {
  const value = valueAt(graphemeBreak, codePoint)
  return isOpenSyllable(codePoint) ? Grapheme.LV : value
}
