import { checkText } from '../core/check/checks.js'
import { walk } from '../core/read/pieces.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { stepSentence } from './internal/sentenceRules.js'

/**
 * Splits the text into sentences by the rules of UAX #29. Each sentence keeps the whitespace after
 * it. The rules know no abbreviations, so "Mr." before a capital letter ends a sentence. The result
 * is a lazy iterable. O(n).
 *
 * @example
 * [...sentences('It is 3.14, e.g. now. Why?')] // => ['It is 3.14, e.g. now. ', 'Why?']
 */
export const sentences = <T extends TextLike>(text: T): Iterable<Like<T>> =>
  walk(checkText('sentences', text), stepSentence, cut, 'sentences')
