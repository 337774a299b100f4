import { checkText } from '../core/check/checks.js'
import type { Like, TextLike } from '../core/types.js'
import { concatenate } from '../core/write/concatenate.js'
import { surround } from '../core/write/surround.js'

/**
 * Puts the arguments before the text, in order. It is the mirror of `concat`.
 *
 * @param heads The texts to put before the text.
 * @example
 * prepend('$', ' ')('ls') // => '$ ls'
 */
export const prepend = (...heads: TextLike[]) => {
  const head = concatenate(
    'prepend',
    '',
    heads.map(piece => checkText('prepend', piece)),
  )
  return <T extends TextLike>(text: T): Like<T> =>
    surround('prepend', head, checkText('prepend', text), '')
}
