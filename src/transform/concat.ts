import { checkText } from '../units/internal/checks.js'
import { concatenate } from '../units/internal/concatenate.js'
import { surround } from '../units/internal/surround.js'
import type { Like, TextLike } from '../units/types.js'

/**
 * Appends each of the tails to the text.
 *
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
