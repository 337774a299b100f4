import { checkPieces, checkText, Limit } from '../core/check/checks.js'
import { cut } from '../core/read/read.js'
import { eachLine } from '../core/read/space.js'
import type { Like, TextLike } from '../core/types.js'

/**
 * Splits the text into lines, at LF, CR LF, CR, U+2028 and U+2029. A line end at the end of the
 * text does not start another line, and empty text has no lines. The lines of a view share its
 * memory. More than 25 million lines throw a `RangeError`. O(n).
 *
 * @example
 * lines('a\r\n\nb\n') // => ['a', '', 'b']
 */
export const lines = <T extends TextLike>(text: T): Like<T>[] => {
  let count = 0
  if (checkText('lines', text).length > Limit.Pieces)
    eachLine(text, () => checkPieces('lines', ++count))
  const pieces: Like<T>[] = []
  eachLine(text, (start, end) => pieces.push(cut(text, start, end)))
  return pieces
}
