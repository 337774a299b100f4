import { checkPieces, checkText, Limit } from '../../core/check/checks.js'
import { cut } from '../../core/read/read.js'
import { eachLine } from '../../core/read/space.js'
import type { Like, TextLike } from '../../core/types.js'

export const splitLines = <T extends TextLike>(
  name: string,
  text: T,
  unicodeEnds: boolean,
): Like<T>[] => {
  let count = 0
  if (checkText(name, text).length > Limit.Pieces)
    eachLine(text, () => checkPieces(name, ++count), unicodeEnds)
  const pieces: Like<T>[] = []
  eachLine(text, (start, end) => pieces.push(cut(text, start, end)), unicodeEnds)
  return pieces
}
