import { checkText } from '../core/check/checks.js'
import { walk } from '../core/read/pieces.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { firstLetter } from './internal/letters.js'
import { stepWord } from './internal/wordRules.js'

/**
 * Those of `wordSegments` that hold a letter or digit, lazily. O(n).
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
