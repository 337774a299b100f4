import type { TextLike } from '../types.js'
import { peek, unitAt } from './read.js'

/** ECMA-262's LineTerminator. Without `unicodeEnds`, only CR and LF end a line. */
export const isLineEnd = (unit: number, unicodeEnds = true): boolean =>
  unit < 0x2028 ? unit === 0x0a || unit === 0x0d : unicodeEnds && unit <= 0x2029

const WIDE_SPACES = [0x1680, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000, 0xfeff]

const isWideSpace = (unit: number): boolean =>
  unit < 0x1680
    ? unit === 0xa0
    : (unit >= 0x2000 && unit <= 0x200a) || WIDE_SPACES.indexOf(unit) >= 0

/** ECMA-262's WhiteSpace and LineTerminator. U+0085, U+180E and U+200B are not among them. */
export const isSpace = (unit: number): boolean =>
  unit < 0xa0 ? unit === 0x20 || (unit >= 0x09 && unit <= 0x0d) : isWideSpace(unit)

/** The index of the first unit from `start` that is not white space, or `end`. */
export const skipSpace = (text: TextLike, start: number, end: number): number => {
  while (start < end && isSpace(unitAt(text, start))) start++
  return start
}

/** The index after the last unit before `end` that is not white space, or `start`. */
export const skipSpaceBack = (text: TextLike, start: number, end: number): number => {
  while (end > start && isSpace(unitAt(text, end - 1))) end--
  return end
}

/** Visits each line: where it starts, where its content ends, and where the next one starts. */
export const eachLine = (
  text: TextLike,
  visit: (start: number, end: number, next: number) => void,
  unicodeEnds = true,
): void => {
  for (let start = 0, next, { length } = text; start < length; start = next) {
    let end = start
    while (end < length && !isLineEnd(unitAt(text, end), unicodeEnds)) end++
    next = Math.min(
      end + (peek(text, end) === 0x0d && peek(text, end + 1) === 0x0a ? 2 : 1),
      length,
    )
    visit(start, end, next)
  }
}
