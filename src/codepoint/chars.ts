import { checkText } from '../core/check/checks.js'
import { stepCodePoint, walk } from '../core/read/pieces.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'

/**
 * Each code point as text, lazily, as `for…of` gives them. Pieces of a view share its memory.
 *
 * @example
 * [...chars('𠮷a')] // => ['𠮷', 'a']
 */
export const chars = <T extends TextLike>(text: T): Iterable<Like<T>> =>
  walk(checkText('chars', text), stepCodePoint, cut, 'chars')
