import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { relative } from '../core/read/positions.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'

/**
 * Splits the text in two at an index, into `slice(0, index)` and `slice(index)`. The index counts
 * code units, and from the end if it is negative. The pieces of a view share its memory. O(1).
 *
 * @example
 * splitAt(2)('abcde') // => ['ab', 'cde']
 * splitAt(-2)('abcde') // => ['abc', 'de']
 */
export const splitAt = function (index: number) {
  checkFirstCall('splitAt', arguments, DataAt.None)
  const position = checkInteger('splitAt', index)
  return <T extends TextLike>(text: T): [Like<T>, Like<T>] => {
    const { length } = checkText('splitAt', text)
    const at = relative(position, length)
    return [cut(text, 0, at), cut(text, at, length)]
  }
}
