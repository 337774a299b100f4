import { checkText } from '../units/internal/checks.js'
import { stepCodePoint, walk } from '../units/internal/pieces.js'
import { cut } from '../units/internal/read.js'
import type { Like, TextLike } from '../units/types.js'

/**
 * Each code point as text, lazily, as `for…of` gives them. Pieces of a view share its memory.
 *
 * @example
 * [...chars('𠮷a')] // => ['𠮷', 'a']
 */
export const chars = <T extends TextLike>(text: T): Iterable<Like<T>> =>
  walk(checkText('chars', text), stepCodePoint, cut)
