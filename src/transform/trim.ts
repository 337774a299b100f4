import { checkText } from '../core/check/checks.js'
import { cut } from '../core/read/read.js'
import { skipSpace, skipSpaceBack } from '../core/read/space.js'
import type { Like, TextLike } from '../core/types.js'

/**
 * Removes whitespace from both ends of the text. Whitespace is what `String#trim` removes, and
 * includes line ends. For a view, the result shares the view's memory.
 *
 * @example
 * trim('\uFEFF hi\n') // => 'hi'
 */
export const trim = <T extends TextLike>(text: T): Like<T> => {
  const end = skipSpaceBack(text, 0, checkText('trim', text).length)
  return cut(text, skipSpace(text, 0, end), end)
}
