// What words are made of. Several tables tell these classes apart, each as finely as its readers need.
import { FUTURE_LETTER } from './classes.mjs'

/** The joiners and the tags count as marks. */
export const MARK = String.raw`[\p{M}\u200c\u200d\u{e0000}-\u{e007f}]`

export const DIGIT = String.raw`[\p{N}]`

/** A letter that is newer than the data must not be lost. */
export const LETTER = String.raw`[\p{L}]|${FUTURE_LETTER}`

export const letterKinds = {
  Mark: MARK,
  // Below the symbol blocks, pictographs such as © and ™ are used as punctuation.
  Emoji: String.raw`(?![\0-\u22ff])[\p{ExtPict}\p{Emoji_Modifier}\p{RI}]`,
  Digit: DIGIT,
  Upper: String.raw`[\p{Lu}\p{Lt}]`,
  Lower: String.raw`[\p{Ll}]`,
  Uncased: String.raw`[\p{Lm}\p{Lo}]|${FUTURE_LETTER}`,
}
