import { checkText } from '../units/internal/checks.js'
import { cut } from '../units/internal/read.js'
import { skipSpace, skipSpaceBack } from '../units/internal/space.js'
import type { Like, TextLike } from '../units/types.js'

/**
 * Removes ECMAScript's white space and line ends from both ends. On a view the result shares memory.
 *
 * @example
 * trim('\uFEFF hi\n') // => 'hi'
 */
export const trim = <T extends TextLike>(text: T): Like<T> => {
  const end = skipSpaceBack(text, 0, checkText('trim', text).length)
  return cut(text, skipSpace(text, 0, end), end)
}
