import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { slicePieces } from '../core/read/pieces.js'
import type { Like, TextLike } from '../core/types.js'
import { countGraphemes, graphemeStep } from './internal/graphemeMachine.js'

/**
 * Keeps the graphemes from `start` up to `end`. Negative positions count from the end. For a view,
 * the result shares the view's memory. O(n).
 *
 * @example
 * sliceGraphemes(-1)('hi 👋🏽') // => '👋🏽'
 */
export const sliceGraphemes = function (
  start = 0,
  end = Infinity,
): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall('sliceGraphemes', arguments, DataAt.None)
  return slicePieces('sliceGraphemes', graphemeStep(), countGraphemes, start, end)
}
