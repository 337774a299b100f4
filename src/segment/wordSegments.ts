import { checkText } from '../units/internal/checks.js'
import { walk } from '../units/internal/pieces.js'
import { cut } from '../units/internal/read.js'
import type { Like, TextLike } from '../units/types.js'
import { stepWord } from './internal/wordRules.js'

/**
 * Every segment between the word boundaries of UAX #29, lazily: words, spaces and punctuation.
 * There are no dictionaries, so Chinese, Thai and most Japanese come apart by character. O(n).
 *
 * @example
 * [...wordSegments("It's 3.14!")] // => ["It's", ' ', '3.14', '!']
 */
export const wordSegments = <T extends TextLike>(text: T): Iterable<Like<T>> =>
  walk(checkText('wordSegments', text), stepWord, cut)
