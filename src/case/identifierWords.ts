import type { Like, TextLike } from '../core/types.js'
import { wordsOfIdentifier } from './internal/identifier.js'

/**
 * The words that `camelCase` and the other identifier styles see, without apostrophes and invisible
 * characters. O(n).
 *
 * @example
 * identifierWords('parseHTMLString') // => ['parse', 'HTML', 'String']
 */
export const identifierWords = <T extends TextLike>(text: T): Like<T>[] =>
  wordsOfIdentifier('identifierWords', text)
