import { pointAt, pointBefore, widthOf } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { Grapheme } from '../tables/graphemeBreak.js'
import { graphemeClass, State, stateAfter } from './graphemeRules.js'

/**
 * A grapheme boundary at or before `index`, and not before `floor`, which is one. It backs up to
 * where the two neighbours alone show a boundary, whatever came before them.
 */
export const boundaryNear = (text: TextLike, index: number, floor: number): number => {
  while (index > floor) {
    const codePoint = pointBefore(text, index)
    const last = graphemeClass(codePoint)
    const mayBeInSequence = last >= Grapheme.Extend && last <= Grapheme.ZWJ
    if (!mayBeInSequence && stateAfter(last, graphemeClass(pointAt(text, index))) & State.Break)
      break
    index -= widthOf(codePoint)
  }
  return index
}
