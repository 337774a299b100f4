import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { surround } from '../core/write/surround.js'
import { paddingFor } from './internal/padding.js'

/**
 * Pads the start of the text until it has `length` code units. To count the characters that a
 * reader sees, use `padStartGraphemes`.
 *
 * @param filler The text to pad with. It is repeated as needed, and its last copy may be cut.
 * @example
 * padStart(5, '0')('42') // => '00042'
 */
export const padStart = function (length: number, filler: TextLike = ' ') {
  checkFirstCall('padStart', arguments, DataAt.Second)
  const padding = paddingFor('padStart', length, filler)
  return <T extends TextLike>(text: T): Like<T> => surround('padStart', padding(text), text, '')
}
