import { checkText } from '../core/check/checks.js'
import { walk } from '../core/read/pieces.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { stepWord } from './internal/wordRules.js'

/**
 * Every segment between the word boundaries of UAX #29, lazily: words, spaces and punctuation.
 * There are no dictionaries, so Chinese, Thai and most Japanese come apart by character. O(n).
 *
 * @example
 * [...wordSegments("It's 3.14!")] // => ["It's", ' ', '3.14', '!']
 */
export const wordSegments = <T extends TextLike>(text: T): Iterable<Like<T>> =>
  walk(checkText('wordSegments', text), stepWord, cut, 'wordSegments')
