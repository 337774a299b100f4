import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { clamp } from '../core/read/positions.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'

/**
 * Keeps the code units between two positions, which may come in either order, like
 * `String#substring`. A negative position counts as 0. For a view, the result shares the view's
 * memory. O(1).
 *
 * @example
 * substring(4, 1)('[abc]') // => 'abc'
 */
export const substring = function (start = 0, end = Infinity) {
  checkFirstCall('substring', arguments, DataAt.None)
  const positions = [checkInteger('substring', start), checkInteger('substring', end)]
  const from = Math.min(...positions)
  const to = Math.max(...positions)
  return <T extends TextLike>(text: T): Like<T> => {
    const { length } = checkText('substring', text)
    return cut(text, clamp(from, length), clamp(to, length))
  }
}
