import type { Like, TextLike } from '../core/types.js'
import { LOWER, mapCase } from './door/mapping.js'
import { capitalizedWord, restyle } from './internal/identifier.js'

const NAME = 'sentenceCase'

/**
 * Converts text to Sentence case: words in lower case, joined by spaces, with a capital for the
 * first word. The words are found as in `camelCase`. O(n).
 *
 * @example
 * sentenceCase('fooBarBaz') // => 'Foo bar baz'
 */
export const sentenceCase = <T extends TextLike>(text: T): Like<T> =>
  restyle(NAME, text, ' ', (word, isFirst) =>
    isFirst ? capitalizedWord(NAME, word) : mapCase(NAME, LOWER, word),
  )
