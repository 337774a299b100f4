import { checkText } from '../core/check/checks.js'
import { stepCodePoint, walk } from '../core/read/pieces.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'

/**
 * Splits the text into code points, as `for…of` does with a string. The result is a lazy iterable.
 * The pieces of a view share its memory. If a view's buffer is detached during the loop, the next
 * step throws a `TypeError`.
 *
 * @example
 * [...chars('𠮷a')] // => ['𠮷', 'a']
 */
export const chars = <T extends TextLike>(text: T): Iterable<Like<T>> =>
  walk(checkText('chars', text), stepCodePoint, cut, 'chars')
