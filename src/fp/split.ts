import type { Like, TextLike } from '../core/types.js'
import { split as plain } from '../transform/split.js'
import type { NonEmpty } from './types.js'

/**
 * The root's `split`, as fp-ts has it: where that gives no piece, this gives the text.
 *
 * @example
 * split('')('') // => ['']
 */
export const split = (separator: TextLike | RegExp) => {
  const run = plain(separator)
  return <T extends TextLike>(text: T): NonEmpty<Like<T>> => {
    const pieces = run(text)
    return (pieces.length > 0 ? pieces : [text]) as unknown as NonEmpty<Like<T>>
  }
}
