import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { surround } from '../core/write/surround.js'
import { paddingFor } from './internal/padding.js'

/**
 * Pads the end of the text until it has `length` code units. To count the characters that a reader
 * sees, use `padEndGraphemes`.
 *
 * @param filler The text to pad with. It is repeated as needed, and its last copy may be cut.
 * @example
 * padEnd(5, '.')('42') // => '42...'
 */
export const padEnd = function (length: number, filler: TextLike = ' ') {
  checkFirstCall('padEnd', arguments, DataAt.Second)
  const padding = paddingFor('padEnd', length, filler)
  return <T extends TextLike>(text: T): Like<T> => surround('padEnd', '', text, padding(text))
}
