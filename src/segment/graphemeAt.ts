import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { Plane, pointAt } from '../core/read/read.js'
import type { TextLike, TextRange } from '../core/types.js'
import { graphemeStep } from './internal/graphemeMachine.js'
import { boundaryNear } from './internal/graphemeStart.js'

/**
 * Returns the range of the grapheme that contains the code unit at `index`, or `undefined` if the
 * index is out of range. Use it to move a cursor or to handle backspace. It reads only that
 * grapheme, or for a flag emoji the run of flags around it.
 *
 * @param index A position in code units, and not in graphemes. To get the nth grapheme as text, use
 * `sliceGraphemes(n, n + 1)`.
 * @example
 * graphemeAt(3)('a👋🏽b') // => { start: 1, end: 5 }
 */
export const graphemeAt = function (index: number) {
  checkFirstCall('graphemeAt', arguments, DataAt.None)
  const position = checkInteger('graphemeAt', index)
  return (text: TextLike): TextRange | undefined => {
    const { length } = checkText('graphemeAt', text)
    if (position < 0 || position >= length) return undefined
    const isMidPair = position > 0 && pointAt(text, position - 1) >= Plane.Astral
    const step = graphemeStep()
    for (
      let start = boundaryNear(text, isMidPair ? position - 1 : position, 0), end;
      ;
      start = end
    ) {
      end = step(text, start, length)
      if (end > position) return { start, end }
    }
  }
}
