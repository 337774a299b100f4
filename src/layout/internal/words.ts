import { isAlphanumeric } from '../../core/read/digits.js'
import type { Step } from '../../core/read/pieces.js'
import { unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { isBreakingSpace } from '../../segment/internal/breakingSpace.js'
import { graphemeStep } from '../../segment/internal/graphemeMachine.js'
import { graphemeMeter, type IsWide } from './columns.js'

const LINE_FEED = 0x0a
export const SPACE = 0x20
export const HYPHEN = 0x2d

export const isAsciiPrintable = (unit: number): boolean => unit >= SPACE && unit < 0x7f

/** Printable ASCII, without the space. */
export const isAsciiGraphic = (unit: number): boolean => unit > SPACE && unit < 0x7f

/** LF, VT, FF, CR, NEL and the two separators. */
export const isHardBreak = (unit: number): boolean =>
  (unit >= 0x0a && unit <= 0x0d) || unit === 0x85 || unit === 0x2028 || unit === 0x2029

/** Whether a grapheme is a space within a line, and carries no mark. */
export const isDroppable = (plain: TextLike, start: number, end: number): boolean => {
  const unit = unitAt(plain, start)
  return end === start + 1 && isBreakingSpace(unit) && !isHardBreak(unit)
}

/** What a space is to `wrap`; see `bars.ts`. */
export const enum Space {
  Plain = 0,
  Bar = 1,
  /** The last space of a bar, before a word in the bar's style. */
  BeforeLabel = 2,
  /** A space between the last such word and the end of the style. */
  AfterLabel = 3,
}

/** A `Space` for each position of the plain text. Most texts need none. */
export type Bars = Uint8Array | undefined

/** What lies between two places where a line may break: content, spaces, and maybe a line end. */
export interface Word {
  start: number
  contentEnd: number
  spacesEnd: number
  end: number
  contentWidth: number
  spacesWidth: number
}

/**
 * Reads from the end of the last word to the next boundary of `step` that is one of graphemes too,
 * and no further than `limit`.
 */
export const readWord = (
  plain: TextLike,
  word: Word,
  step: Step,
  limit: number,
  isWide: IsWide,
  bars: Bars,
): void => {
  const stepGrapheme = graphemeStep()
  const measure = graphemeMeter()
  let index = word.end
  word.start = word.contentEnd = word.spacesEnd = index
  word.contentWidth = word.spacesWidth = 0
  for (let boundary = step(plain, index, limit); index < boundary;) {
    const end = stepGrapheme(plain, index, limit)
    if (!isHardBreak(unitAt(plain, index))) {
      word.spacesEnd = end
      word.spacesWidth += measure(plain, index, end, isWide)
      if (!isDroppable(plain, index, end) || bars?.[index]) {
        word.contentEnd = end
        word.contentWidth += word.spacesWidth
        word.spacesWidth = 0
      }
    }
    index = end
    while (boundary < index) boundary = step(plain, boundary, limit)
  }
  word.end = index
}

/** By rule LB14, spaces do not part these from what follows. */
const isOpeningBracket = (unit: number): boolean => unit === 0x28 || unit === 0x5b || unit === 0x7b

/** Whether a plain word or a flag begins at an index, after a space. */
const beginsPlainWord = (plain: TextLike, index: number): boolean => {
  const unit = unitAt(plain, index)
  return unitAt(plain, index - 1) === SPACE && (isAlphanumeric(unit) || unit === HYPHEN)
}

/** Where the printable ASCII from `start` ends or a bar begins, or `limit`. */
export const endOfAscii = (plain: TextLike, start: number, limit: number, bars: Bars): number => {
  while (start < limit && isAsciiPrintable(unitAt(plain, start)) && !bars?.[start]) start++
  return start
}

/**
 * Reads printable ASCII, which ends at `asciiEnd`, as one word: up to the end of its line, or else
 * up to the last space that a line may surely break at. Gives `false` if there is no such space.
 * With this, the rules see only about one word of each line of English.
 */
export const readAscii = (plain: TextLike, word: Word, asciiEnd: number): boolean => {
  const start = word.end
  const endsLine = asciiEnd === plain.length || unitAt(plain, asciiEnd) === LINE_FEED
  let spacesEnd = asciiEnd
  if (!endsLine) while (spacesEnd > start && !beginsPlainWord(plain, spacesEnd)) spacesEnd--
  let contentEnd = spacesEnd
  while (contentEnd > start && unitAt(plain, contentEnd - 1) === SPACE) contentEnd--
  if (!endsLine && (contentEnd === start || isOpeningBracket(unitAt(plain, contentEnd - 1))))
    return false
  word.start = start
  word.contentEnd = contentEnd
  word.spacesEnd = spacesEnd
  word.end = endsLine ? Math.min(spacesEnd + 1, plain.length) : spacesEnd
  word.contentWidth = contentEnd - start
  word.spacesWidth = spacesEnd - contentEnd
  return true
}
