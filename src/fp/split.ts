import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { split as plain } from '../transform/split.js'
import type { NonEmpty } from './types.js'

/**
 * Splits the text at each separator, and always returns at least one piece, as fp-ts does. Where
 * `split` in `ponystring` returns no pieces, this function returns the text as the only piece.
 *
 * @example
 * split('')('') // => ['']
 */
export const split = function (separator: TextLike | RegExp) {
  checkFirstCall('split', arguments, DataAt.First)
  const run = plain(separator)
  return <T extends TextLike>(text: T): NonEmpty<Like<T>> => {
    const pieces = run(text)
    return (pieces.length > 0 ? pieces : [text]) as unknown as NonEmpty<Like<T>>
  }
}
