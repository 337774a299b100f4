import { checkText } from '../core/check/checks.js'
import { stepCodePoint, walk } from '../core/read/pieces.js'
import { pointAt } from '../core/read/read.js'
import type { TextLike } from '../core/types.js'

/**
 * Gives each code point of the text as a number. A lone surrogate gives its own value. The result
 * is a lazy iterable. If a view's buffer is detached during the loop, the next step throws a
 * `TypeError`.
 *
 * @example
 * [...codePoints('𠮷a')] // => [0x20bb7, 0x61]
 */
export const codePoints = (text: TextLike): Iterable<number> =>
  walk(checkText('codePoints', text), stepCodePoint, pointAt, 'codePoints')
