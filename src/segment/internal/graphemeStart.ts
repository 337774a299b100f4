import { stepCodePoint } from '../../core/read/pieces.js'
import { pointAt, pointBefore, unitAt, widthOf } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { Grapheme } from '../tables/graphemeBreak.js'
import { isExtender } from './graphemeClasses.js'
import { graphemeClass, stateAfter } from './graphemeRules.js'
import { START_STATE, StateBits } from './graphemeState.js'

/** Below this, only CR LF is a grapheme of two. */
const FIRST_MARK = 0x300

/** The state at an index. Only extenders carry a sequence on, so the character before them begins it. */
const stateAt = (text: TextLike, index: number): number => {
  let start = index
  do start -= widthOf(pointBefore(text, start))
  while (start > 0 && isExtender(graphemeClass(pointAt(text, start))))
  let state = START_STATE
  for (; start < index; start = stepCodePoint(text, start, index))
    state = stateAfter(state, graphemeClass(pointAt(text, start)))
  return state
}

/** Exact, except between two regional indicators, where only counting all of them could tell. */
const isSureBoundary = (text: TextLike, index: number): boolean => {
  const before = unitAt(text, index - 1)
  if (before !== 0x0d && Math.max(before, unitAt(text, index)) < FIRST_MARK) return true
  const last = graphemeClass(pointBefore(text, index))
  const next = graphemeClass(pointAt(text, index))
  if (!(stateAfter(last, next) & StateBits.Break)) return false
  if (last === Grapheme.Other) return true
  return (stateAfter(stateAt(text, index), next) & StateBits.Break) !== 0
}

/**
 * The start of the grapheme at `index`, or of its run of flags, and not before `floor`, which is a
 * boundary. It reads only that far back.
 */
export const boundaryNear = (text: TextLike, index: number, floor: number): number => {
  while (index > floor && !isSureBoundary(text, index)) index -= widthOf(pointBefore(text, index))
  return index
}
