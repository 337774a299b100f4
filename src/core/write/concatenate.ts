import { checkLength, checkText } from '../check/checks.js'
import { like } from '../read/read.js'
import type { Like, TextLike } from '../types.js'
import { asString, Convert, copyInto } from './convert.js'

/** The pieces end to end, as new text in the kind of `model`. */
export const concatenate = <T extends TextLike>(
  name: string,
  model: T,
  pieces: readonly TextLike[],
): Like<T> => {
  let length = 0
  // An iterable that gave the pieces one by one may have detached an earlier one since.
  for (const piece of pieces) length += piece.length || checkText(name, piece).length
  checkLength(name, length)
  if (typeof model === 'string') {
    // Adding makes a rope, which costs too much memory for many pieces.
    if (pieces.length > Convert.Short) return like(pieces.map(asString).join(''))
    let string = ''
    for (const piece of pieces) string += asString(piece)
    return like(string)
  }
  const units = new Uint16Array(length)
  let offset = 0
  for (const piece of pieces) {
    copyInto(units, piece, offset)
    offset += piece.length
  }
  return like(units)
}
