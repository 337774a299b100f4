import { checkText } from '../units/internal/checks.js'
import { cut } from '../units/internal/read.js'
import { skipSpace } from '../units/internal/space.js'
import type { Like, TextLike } from '../units/types.js'

/**
 * Removes ECMAScript's white space and line ends from the start. On a view the result shares memory.
 *
 * @example
 * trimStart(' hi ') // => 'hi '
 */
export const trimStart = <T extends TextLike>(text: T): Like<T> => {
  const { length } = checkText('trimStart', text)
  return cut(text, skipSpace(text, 0, length), length)
}
