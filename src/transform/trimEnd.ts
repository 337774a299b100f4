import { checkText } from '../units/internal/checks.js'
import { cut } from '../units/internal/read.js'
import { skipSpaceBack } from '../units/internal/space.js'
import type { Like, TextLike } from '../units/types.js'

/**
 * Removes ECMAScript's white space and line ends from the end. On a view the result shares memory.
 *
 * @example
 * trimEnd(' hi ') // => ' hi'
 */
export const trimEnd = <T extends TextLike>(text: T): Like<T> =>
  cut(text, 0, skipSpaceBack(text, 0, checkText('trimEnd', text).length))
