import type { Like, TextLike } from '../core/types.js'
import { restyle } from './internal/identifier.js'
import { LOWER } from './internal/lower.js'
import { mapCase } from './internal/mapCase.js'
import { capitalized } from './internal/title.js'

const NAME = 'sentenceCase'

/**
 * The words, found as in `camelCase`, in lower case with spaces between, and the first capitalized.
 * O(n).
 *
 * @example
 * sentenceCase('fooBarBaz') // => 'Foo bar baz'
 */
export const sentenceCase = <T extends TextLike>(text: T): Like<T> =>
  restyle(NAME, text, ' ', (word, isFirst) =>
    isFirst ? capitalized(NAME, word) : mapCase(NAME, LOWER, word),
  )
