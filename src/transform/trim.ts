import { checkText } from '../core/check/checks.js'
import { cut } from '../core/read/read.js'
import { skipSpace, skipSpaceBack } from '../core/read/space.js'
import type { Like, TextLike } from '../core/types.js'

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
