import { stepCodePoint } from '../../core/read/pieces.js'
import { pointAt, pointBefore, unitAt, widthOf } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { isAlphanumeric } from '../tables/alphanumeric.js'
import { Letter, letterKindOf } from '../tables/letterKinds.js'

/** Relies on the order that scripts/tables/letters.mjs gives the enum. */
export const isLetterOrDigit = (kind: Letter): boolean => kind >= Letter.Digit

export const isLetter = (kind: Letter): boolean => isLetterOrDigit(kind) && kind !== Letter.Digit

const asciiKind = (unit: number): Letter => {
  if (unit >= 0x61) return unit <= 0x7a ? Letter.Lower : Letter.None
  if (unit >= 0x41) return unit <= 0x5a ? Letter.Upper : Letter.None
  return unit >= 0x30 && unit <= 0x39 ? Letter.Digit : Letter.None
}

/** ASCII is most of what this reads, so it skips the trie. */
export const letterKindAt = (text: TextLike, index: number): Letter => {
  const unit = unitAt(text, index)
  return unit < 0x80 ? asciiKind(unit) : letterKindOf(pointAt(text, index))
}

/** For a function that asks nothing else of a letter, since its table is a kilobyte smaller. */
export const isAlphanumericAt = (text: TextLike, index: number): boolean => {
  const unit = unitAt(text, index)
  return unit < 0x80 ? asciiKind(unit) !== Letter.None : isAlphanumeric(pointAt(text, index)) === 1
}

/** The index of the first letter or digit from `start`, or `end`. */
export const firstLetter = (text: TextLike, start: number, end: number): number => {
  while (start < end && !isAlphanumericAt(text, start)) start = stepCodePoint(text, start, end)
  return start
}

/** The index of the last letter or digit, or -1. */
export const lastLetter = (text: TextLike): number => {
  for (let index = text.length; index > 0;) {
    index -= widthOf(pointBefore(text, index))
    if (isLetterOrDigit(letterKindAt(text, index))) return index
  }
  return -1
}
