import { type Step, stepCodePoint } from '../../core/read/pieces.js'
import { pointAt } from '../../core/read/read.js'
import { valueAt } from '../../trie/valueAt.js'
import { Sentence, sentenceBreak } from '../tables/sentenceBreak.js'

// Groups of classes. The ranges rely on the order that scripts/tables/generators/segment.mjs gives the enum.
const isParaSep = (value: Sentence): boolean => value >= Sentence.Sep
const isTermOrParaSep = (value: Sentence): boolean => value >= Sentence.ATerm
/** A letter, a terminator or a separator: where SB8 stops looking for a lower-case letter. */
const endsLookahead = (value: Sentence): boolean => value >= Sentence.Lower

/** The step from one sentence boundary of UAX #29 to the next. */
export const stepSentence: Step = (text, start, length) => {
  // The end of the text acts like a separator.
  const classAt = (index: number): Sentence =>
    index < length ? valueAt(sentenceBreak, pointAt(text, index)) : Sentence.Sep
  const after = (index: number): number =>
    index < length ? stepCodePoint(text, index, length) : length

  /** Skips a class, and by SB5 the extenders among it. */
  const skip = (index: number, value: Sentence): number => {
    for (let next; (next = classAt(index)) === value || next === Sentence.Extend;)
      index = after(index)
    return index
  }

  /** SB8: whether the next letter is lower case, with no other end of a sentence before it. */
  const leadsToLower = (index: number): boolean => {
    while (!endsLookahead(classAt(index))) index = after(index)
    return classAt(index) === Sentence.Lower
  }

  for (let index = start, last = Sentence.Other; ;) {
    const value = classAt(index)
    index = after(index)
    // SB3 and SB4
    if (isParaSep(value))
      return value === Sentence.CR && classAt(index) === Sentence.LF ? index + 1 : index

    if (isTermOrParaSep(value)) {
      const adjacent = classAt((index = skip(index, Sentence.Extend)))
      // SB9 and SB10
      const end = skip(skip(index, Sentence.Close), Sentence.Sp)
      const next = classAt(end)
      const isAbbreviation =
        value === Sentence.ATerm &&
        // SB6, SB7 and SB8
        (adjacent === Sentence.Numeric ||
          (adjacent === Sentence.Upper && (last === Sentence.Upper || last === Sentence.Lower)) ||
          leadsToLower(end))
      // SB8a, and else SB11. A separator ends the sentence on the next turn.
      if (!isAbbreviation && next !== Sentence.SContinue && !isTermOrParaSep(next)) return end
      index = end
    }
    if (value !== Sentence.Extend) last = value
  }
}
