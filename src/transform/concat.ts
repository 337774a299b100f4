import { checkText } from '../core/check/checks.js'
import type { Like, TextLike } from '../core/types.js'
import { concatenate } from '../core/write/concatenate.js'
import { surround } from '../core/write/surround.js'

/**
 * Appends the arguments to the text, in order.
 *
 * @param tails The texts to put after the text.
 * @example
 * concat(', ', 'world')('Hello') // => 'Hello, world'
 */
export const concat = (...tails: TextLike[]) => {
  const tail = concatenate(
    'concat',
    '',
    tails.map(piece => checkText('concat', piece)),
  )
  return <T extends TextLike>(text: T): Like<T> =>
    surround('concat', '', checkText('concat', text), tail)
}
