// Rule GB9c in Unicode 15.1: a consonant joins another across extenders with a linker among them.
// No conjunct is an emoji, so one bit stands for the first consonant, and both for the linker.

import { Grapheme } from '../tables/graphemeBreak.js'
import { extendsConjunct } from './graphemeClasses.js'
import { emojiAfter, StateBits } from './graphemeState.js'

export const isLinked = (sequence: number): boolean => sequence === StateBits.SequenceMask
export const isEmoji = (sequence: number): boolean => sequence === StateBits.Emoji

export const sequenceAfter = (last: Grapheme, sequence: number, next: Grapheme): number => {
  if (next === Grapheme.Consonant) return StateBits.Conjunct
  if (sequence & StateBits.Conjunct && extendsConjunct(next))
    return next === Grapheme.Linker ? StateBits.SequenceMask : sequence
  return emojiAfter(isEmoji(sequence), last, next)
}
