import { checkText } from '../core/check/checks.js'
import { cut } from '../core/read/read.js'
import { skipSpaceBack } from '../core/read/space.js'
import type { Like, TextLike } from '../core/types.js'

/**
 * Removes whitespace from the end of the text. Whitespace is what `String#trim` removes, and
 * includes line ends. For a view, the result shares the view's memory.
 *
 * @example
 * trimEnd(' hi ') // => ' hi'
 */
export const trimEnd = <T extends TextLike>(text: T): Like<T> =>
  cut(text, 0, skipSpaceBack(text, 0, checkText('trimEnd', text).length))
