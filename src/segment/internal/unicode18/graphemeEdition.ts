// Rule GB9c in Unicode 18: a consonant joins any linker before it, across extenders.

import { Grapheme } from '../../tables/graphemeBreak.js'
import { extendsConjunct } from '../graphemeClasses.js'
import { emojiAfter, StateBits } from '../graphemeState.js'

export const isLinked = (sequence: number): boolean => (sequence & StateBits.Conjunct) !== 0
export const isEmoji = (sequence: number): boolean => (sequence & StateBits.Emoji) !== 0

export const sequenceAfter = (last: Grapheme, sequence: number, next: Grapheme): number => {
  const links =
    next === Grapheme.Linker ||
    next === Grapheme.BaseLinker ||
    (isLinked(sequence) && extendsConjunct(next))
  return (links ? StateBits.Conjunct : 0) | emojiAfter(isEmoji(sequence), last, next)
}
