import { checkPieces, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import { cut, unitAt } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { isBreakingSpace } from './internal/breakingSpace.js'
import { graphemeStep } from './internal/graphemeMachine.js'
import { checkMax, checkMeasure } from './internal/truncation.js'
import type { SplitToFitOptions } from './types.js'

const NAME = 'splitToFit'

/**
 * Splits text into pieces that are each at most `max` long, as for messages with a size limit.
 * Length is counted in graphemes, unless `unit` chooses another measure. Each cut comes after the
 * last whitespace that fits, or else between graphemes. A no-break space does not count as
 * whitespace. Nothing is dropped, so the pieces join to the text, and empty text gives no pieces. A
 * grapheme that is longer than `max` is a piece by itself. O(n); the pieces of a view share its memory.
 *
 * @example
 * splitToFit(8)('one two three') // => ['one two ', 'three']
 * splitToFit(4, { unit: 'byte' })('ab👍🏽cd') // => ['ab', '👍🏽', 'cd']
 */
export const splitToFit = function (max: number, options: SplitToFitOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  checkMax(NAME, max)
  const measure = checkMeasure(NAME, checkOptions(NAME, options, { unit: 'string' }).unit)

  const endOfPiece = (text: TextLike, start: number): number => {
    const step = graphemeStep()
    const { length } = text
    let afterSpace = 0
    for (let index = start, end, used = 0; index < length; index = end) {
      end = step(text, index, length)
      used += measure(text, index, end)
      if (used > max) return afterSpace || (index > start ? index : end)
      if (isBreakingSpace(unitAt(text, end - 1))) afterSpace = end
    }
    return length
  }

  return <T extends TextLike>(text: T): Like<T>[] => {
    const pieces: Like<T>[] = []
    for (let start = 0, end, { length } = checkText(NAME, text); start < length; start = end) {
      end = endOfPiece(text, start)
      checkPieces(NAME, pieces.push(cut(text, start, end)))
    }
    return pieces
  }
}
