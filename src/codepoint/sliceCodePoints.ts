import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { slicePieces, stepCodePoint } from '../core/read/pieces.js'
import type { Like, TextLike } from '../core/types.js'
import { codePointLength } from './codePointLength.js'

/**
 * Keeps the code points from `start` up to `end`, so a surrogate pair is never cut. Negative
 * positions count from the end. For a view, the result shares the view's memory. O(n).
 *
 * @example
 * sliceCodePoints(0, 1)('𠮷野家') // => '𠮷'
 */
export const sliceCodePoints = function (
  start = 0,
  end = Infinity,
): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall('sliceCodePoints', arguments, DataAt.None)
  return slicePieces('sliceCodePoints', stepCodePoint, codePointLength, start, end)
}
