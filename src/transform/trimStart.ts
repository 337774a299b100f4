import { checkText } from '../core/check/checks.js'
import { cut } from '../core/read/read.js'
import { skipSpace } from '../core/read/space.js'
import type { Like, TextLike } from '../core/types.js'

/**
 * Removes whitespace from the start of the text. Whitespace is what `String#trim` removes, and
 * includes line ends. For a view, the result shares the view's memory.
 *
 * @example
 * trimStart(' hi ') // => 'hi '
 */
export const trimStart = <T extends TextLike>(text: T): Like<T> => {
  const { length } = checkText('trimStart', text)
  return cut(text, skipSpace(text, 0, length), length)
}
