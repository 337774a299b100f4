import type { Like, TextLike } from '../core/types.js'
import { wordsOfIdentifier } from './internal/identifier.js'

/**
 * Splits text into the words that `camelCase`, `kebabCase` and the other identifier styles use.
 * Apostrophes and invisible characters are left out. O(n).
 *
 * @example
 * identifierWords('parseHTMLString') // => ['parse', 'HTML', 'String']
 */
export const identifierWords = <T extends TextLike>(text: T): Like<T>[] =>
  wordsOfIdentifier('identifierWords', text)
