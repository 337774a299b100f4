import { valueAt } from '../../trie/valueAt.js'
import { stepCodePoint } from '../../units/internal/pieces.js'
import { pointAt } from '../../units/internal/read.js'
import type { TextLike } from '../../units/types.js'
import { Letter, letterKinds } from '../tables/letterKinds.js'

export const letterKindAt = (text: TextLike, index: number): Letter =>
  valueAt(letterKinds, pointAt(text, index))

/** The index of the first letter or digit from `start`, or `end`. */
export const firstLetter = (text: TextLike, start: number, end: number): number => {
  while (start < end && letterKindAt(text, start) < Letter.Digit)
    start = stepCodePoint(text, start, end)
  return start
}
