import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { relative } from '../core/read/positions.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'

/**
 * Keeps the code units from `start` up to `end`, like `String#slice`. Negative positions count from
 * the end. For a view, the result shares the view's memory. O(1).
 *
 * @example
 * slice(1, -1)('[abc]') // => 'abc'
 */
export const slice = function (start = 0, end = Infinity) {
  checkFirstCall('slice', arguments, DataAt.None)
  const from = checkInteger('slice', start)
  const to = checkInteger('slice', end)
  return <T extends TextLike>(text: T): Like<T> => {
    const { length } = checkText('slice', text)
    return cut(text, relative(from, length), relative(to, length))
  }
}
