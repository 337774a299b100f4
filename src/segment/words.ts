import { checkText } from '../core/check/checks.js'
import { walk } from '../core/read/pieces.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { firstLetter } from './internal/letters.js'
import { stepWord } from './internal/wordRules.js'

/**
 * Gives the words of the text, without the spaces and punctuation between them. A word is a piece
 * from `wordSegments` that has a letter or a digit. The result is a lazy iterable. O(n).
 *
 * @example
 * [...words("It's 3.14, naïve!")] // => ["It's", '3.14', 'naïve']
 */
export const words = <T extends TextLike>(text: T): Iterable<Like<T>> => {
  const wordIn = (_: T, start: number, end: number): Like<T> | undefined =>
    firstLetter(text, start, end) < end ? cut(text, start, end) : undefined
  const segments = walk(checkText('words', text), stepWord, wordIn, 'words')
  return {
    *[Symbol.iterator]() {
      for (const word of segments) if (word !== undefined) yield word
    },
  }
}
