import { checkText } from '../core/check/checks.js'
import { skipSpace } from '../core/read/space.js'
import type { TextLike } from '../core/types.js'

/**
 * Whether the text is empty or has only whitespace, so that `trim` would leave nothing.
 *
 * @example
 * isBlank(' \n') // => true
 */
export const isBlank = (text: TextLike): boolean =>
  skipSpace(text, 0, checkText('isBlank', text).length) === text.length
