import { checkText } from '../units/internal/checks.js'
import { stepCodePoint, walk } from '../units/internal/pieces.js'
import { pointAt } from '../units/internal/read.js'
import type { TextLike } from '../units/types.js'

/**
 * Each code point as a number, lazily. A lone surrogate stands for itself.
 *
 * @example
 * [...codePoints('𠮷a')] // => [0x20bb7, 0x61]
 */
export const codePoints = (text: TextLike): Iterable<number> =>
  walk(checkText('codePoints', text), stepCodePoint, pointAt)
