import type { TextLike } from '../types.js'
import { Plane, pointAt, widthOf } from './read.js'

/** How many bytes UTF-8 takes for a code point. A lone surrogate becomes U+FFFD, which takes 3. */
export const utf8Width = (codePoint: number): number =>
  codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < Plane.Astral ? 3 : 4

export const utf8Size = (text: TextLike, start: number, end: number): number => {
  let size = 0
  for (let codePoint; start < end; start += widthOf(codePoint))
    size += utf8Width((codePoint = pointAt(text, start)))
  return size
}
