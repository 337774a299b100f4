import { checkText } from '../../core/check/checks.js'
import { cut, like, pointAt, widthOf } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { stringOfPoint } from '../../core/write/convert.js'
import { surround } from '../../core/write/surround.js'

/** Replaces the first code point, if `map` gives anything for it. */
export const mapFirst = <T extends TextLike>(
  name: string,
  text: T,
  map: (codePoint: number) => string | undefined,
): Like<T> => {
  const { length } = checkText(name, text)
  const codePoint = length > 0 ? pointAt(text, 0) : 0
  const head = map(codePoint)
  if (head === undefined || head === stringOfPoint(codePoint)) return like(text)
  return like(surround(name, head, cut(text, widthOf(codePoint), length), ''))
}
