import { checkText } from '../core/check/checks.js'
import { walk } from '../core/read/pieces.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { stepSentence } from './internal/sentenceRules.js'

/**
 * Each sentence by UAX #29, with the space after it, lazily. No abbreviations are known, so "Mr."
 * before a capital ends one. O(n).
 *
 * @example
 * [...sentences('It is 3.14, e.g. now. Why?')] // => ['It is 3.14, e.g. now. ', 'Why?']
 */
export const sentences = <T extends TextLike>(text: T): Iterable<Like<T>> =>
  walk(checkText('sentences', text), stepSentence, cut, 'sentences')
