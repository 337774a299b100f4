import type { TextLike } from '../types.js'
import { isSurrogate, Plane, pointAt, unitAt } from './read.js'

/** The index of the first lone surrogate at or after `index`, or -1. */
export const nextLoneSurrogate = (text: TextLike, index: number): number => {
  for (const { length } = text; index < length; index++) {
    if (!isSurrogate(unitAt(text, index))) continue
    if (pointAt(text, index) < Plane.Astral) return index
    index++
  }
  return -1
}
