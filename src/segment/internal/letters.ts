import { stepCodePoint } from '../../core/read/pieces.js'
import { pointAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { valueAt } from '../../trie/valueAt.js'
import { Letter, letterKinds } from '../tables/letterKinds.js'

export const letterKindAt = (text: TextLike, index: number): Letter =>
  valueAt(letterKinds, pointAt(text, index))

/** The index of the first letter or digit from `start`, or `end`. */
export const firstLetter = (text: TextLike, start: number, end: number): number => {
  while (start < end && letterKindAt(text, start) < Letter.Digit)
    start = stepCodePoint(text, start, end)
  return start
}
