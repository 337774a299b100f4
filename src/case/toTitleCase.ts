import type { Like, TextLike } from '../core/types.js'
import { stepWord } from '../segment/internal/wordRules.js'
import { titlePieces } from './internal/title.js'

/**
 * `capitalize` for each word, by the word boundaries of UAX #29. No language's small words are
 * known. O(n).
 *
 * @example
 * toTitleCase("it's the 1st ﬁsh") // => "It's The 1st Fish"
 */
export const toTitleCase = <T extends TextLike>(text: T): Like<T> =>
  titlePieces('toTitleCase', text, stepWord)
