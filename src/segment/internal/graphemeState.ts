import { Grapheme } from '../tables/graphemeBreak.js'
import { isExtender } from './graphemeClasses.js'

/**
 * A state is the last class, and in its high bits the sequence that is under way. `Break` is set
 * on a state that a boundary led to.
 */
export const enum StateBits {
  ClassMask = 31,
  /** A pictograph, and then extenders. */
  Emoji = 32,
  /** Part of a conjunct. What that takes, and what both bits together mean, differs by version. */
  Conjunct = 64,
  SequenceMask = Emoji | Conjunct,
  Break = 128,
}

/** Anything breaks after a control, as it does at the start. */
export const START_STATE: number = Grapheme.Control

/** The bit for rule GB11 after the next class, given whether it was set. */
export const emojiAfter = (wasEmoji: boolean, last: Grapheme, next: Grapheme): number =>
  next === Grapheme.Pictographic || (wasEmoji && isExtender(next) && last !== Grapheme.ZWJ)
    ? StateBits.Emoji
    : 0
