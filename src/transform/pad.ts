import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { surround } from '../core/write/surround.js'
import { paddingFor } from './internal/padding.js'

/**
 * Pads both ends of the text until it has `length` code units. If the padding cannot be split
 * evenly, the end gets one code unit more. To count terminal columns, use `padWidth`.
 *
 * @param filler The text to pad with. It is repeated as needed, and its last copy may be cut.
 * @example
 * pad(4, '*')('a') // => '*a**'
 */
export const pad = function (length: number, filler: TextLike = ' ') {
  checkFirstCall('pad', arguments, DataAt.Second)
  const padding = paddingFor('pad', length, filler)
  return <T extends TextLike>(text: T): Like<T> => {
    // Each side begins the filler anew.
    const fill = padding(text)
    const half = Math.floor(fill.length / 2)
    return surround('pad', fill.slice(0, half), text, fill.slice(0, fill.length - half))
  }
}
