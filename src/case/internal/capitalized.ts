import { resultFor } from '../../core/read/order.js'
import { cut, like, pointAt, widthOf } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { asString, stringOfPoint } from '../../core/write/convert.js'
import { surround } from '../../core/write/surround.js'
import { LOWER, mapCase } from '../door/mapping.js'
import { lowerOf, titleOf } from '../door/onePoint.js'

/**
 * The text in lower case, with its first letter, digit or cased symbol in title case. The caller
 * says what a letter or digit is, so that an import carries only one table of them.
 */
export const capitalized = <T extends TextLike>(
  name: string,
  text: T,
  isLetterOrDigitAt: (text: TextLike, index: number) => boolean,
): Like<T> => {
  // All of it is lowered, since the first letter is context for a final sigma.
  const lowered: TextLike = mapCase(name, LOWER, text)
  for (let index = 0, next, { length } = text; index < length; index = next) {
    const codePoint = pointAt(text, index)
    next = index + widthOf(codePoint)
    const title = titleOf(codePoint)
    const lower = lowerOf(codePoint)
    if (title || lower) {
      const head =
        (index > 0 ? asString(cut(text, 0, index)) : '') + (title ?? stringOfPoint(codePoint))
      const rest = cut(lowered, lower ? index + lower.length : next, lowered.length)
      return resultFor(text, surround(name, head, rest, ''))
    }
    if (isLetterOrDigitAt(text, index)) break
  }
  return like(lowered)
}
