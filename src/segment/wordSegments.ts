import { checkText } from '../core/check/checks.js'
import { walk } from '../core/read/pieces.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { stepWord } from './internal/wordRules.js'

/**
 * Splits the text at the word boundaries of UAX #29, into words, spaces and punctuation. No
 * dictionary is used, so Chinese, Thai and most Japanese are split into single characters. The
 * result is a lazy iterable. O(n).
 *
 * @example
 * [...wordSegments("It's 3.14!")] // => ["It's", ' ', '3.14', '!']
 */
export const wordSegments = <T extends TextLike>(text: T): Iterable<Like<T>> =>
  walk(checkText('wordSegments', text), stepWord, cut, 'wordSegments')
