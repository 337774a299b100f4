import { Grapheme } from '../tables/graphemeBreak.js'

/**
 * A state is the last class, and in its high bits the sequence that is under way. `Break` is set
 * on a state that a boundary led to.
 */
export const enum State {
  ClassMask = 31,
  /** A pictograph, and then extenders. */
  Emoji = 32,
  /** Part of a conjunct. What that takes, and what both bits together mean, differs by version. */
  Conjunct = 64,
  SequenceMask = Emoji | Conjunct,
  Count = 128,
  Break = 128,
  /** Anything breaks after a control, as it does at the start. */
  Start = Grapheme.Control,
}

export const isExtender = (value: Grapheme): boolean =>
  value >= Grapheme.Extend && value <= Grapheme.ZWJ

/** Whether the next class keeps a conjunct going. */
export const extendsConjunct = (value: Grapheme): boolean =>
  isExtender(value) && value !== Grapheme.Extend

/** The bit for rule GB11 after the next class, given whether it was set. */
export const emojiAfter = (wasEmoji: boolean, last: Grapheme, next: Grapheme): number =>
  next === Grapheme.Pictographic || (wasEmoji && isExtender(next) && last !== Grapheme.ZWJ)
    ? State.Emoji
    : 0
