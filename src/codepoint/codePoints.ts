import { checkText } from '../core/check/checks.js'
import { stepCodePoint, walk } from '../core/read/pieces.js'
import { pointAt } from '../core/read/read.js'
import type { TextLike } from '../core/types.js'

/**
 * Each code point as a number, lazily. A lone surrogate stands for itself.
 *
 * @example
 * [...codePoints('𠮷a')] // => [0x20bb7, 0x61]
 */
export const codePoints = (text: TextLike): Iterable<number> =>
  walk(checkText('codePoints', text), stepCodePoint, pointAt, 'codePoints')
