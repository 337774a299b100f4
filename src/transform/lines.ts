import { checkNoOptions } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { splitLines } from './internal/splitLines.js'

/**
 * Splits the text into lines, at LF, CR LF, CR, U+2028 and U+2029. A line end at the end of the
 * text does not start another line, and empty text has no lines. The lines of a view share its
 * memory. More than 25 million lines throw a `RangeError`. For JSON Lines, use `linesWith`. O(n).
 *
 * @example
 * lines('a\r\n\nb\n') // => ['a', '', 'b']
 */
export const lines = function <T extends TextLike>(text: T): Like<T>[] {
  checkNoOptions('lines', arguments, ['unicodeEnds'])
  return splitLines('lines', text, true)
}
