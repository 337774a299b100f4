import { isAsciiLetter } from '../../core/read/digits.js'
import type { Step } from '../../core/read/pieces.js'
import { unitAt } from '../../core/read/read.js'
import { isSpace } from '../../core/read/space.js'
import type { TextLike } from '../../core/types.js'
import { graphemeStep } from '../../segment/internal/graphemeMachine.js'
import { graphemeMeter, type IsWide } from './columns.js'

/** LF, VT, FF, CR, NEL and the two separators. */
const isHardBreak = (unit: number): boolean =>
  (unit >= 0x0a && unit <= 0x0d) || unit === 0x85 || unit === 0x2028 || unit === 0x2029

/** White space, but not the kinds that forbid a break. */
const isDroppable = (unit: number): boolean =>
  isSpace(unit) && unit !== 0xa0 && unit !== 0x2007 && unit !== 0x202f && unit !== 0xfeff

/** What lies between two places where a line may break: content, spaces, and maybe a line end. */
export interface Word {
  start: number
  contentEnd: number
  spacesEnd: number
  end: number
  contentWidth: number
  spacesWidth: number
}

/** Reads from the end of the last word to the next boundary of `step` that is one of graphemes too. */
export const readWord = (plain: TextLike, word: Word, step: Step, isWide: IsWide): void => {
  const { length } = plain
  const stepGrapheme = graphemeStep()
  const measure = graphemeMeter()
  let index = word.end
  word.start = word.contentEnd = word.spacesEnd = index
  word.contentWidth = word.spacesWidth = 0
  for (let boundary = step(plain, index, length); index < boundary;) {
    const end = stepGrapheme(plain, index, length)
    const unit = unitAt(plain, index)
    if (!isHardBreak(unit)) {
      word.spacesEnd = end
      word.spacesWidth += measure(plain, index, end, isWide)
      if (end > index + 1 || !isDroppable(unit)) {
        word.contentEnd = end
        word.contentWidth += word.spacesWidth
        word.spacesWidth = 0
      }
    }
    index = end
    while (boundary < index) boundary = step(plain, boundary, length)
  }
  word.end = index
}

/**
 * Reads the next word if it is ASCII letters, maybe a comma or full stop, and one space before
 * another letter. No rule is needed for that, which makes English three times as fast.
 */
export const readAsciiWord = (plain: TextLike, word: Word): boolean => {
  const start = word.end
  const last = plain.length - 3
  let index = start
  while (index < last && isAsciiLetter(unitAt(plain, index))) index++
  if (index === start) return false
  if (unitAt(plain, index) === 0x2c || unitAt(plain, index) === 0x2e) index++
  if (unitAt(plain, index) !== 0x20 || !isAsciiLetter(unitAt(plain, index + 1))) return false
  word.start = start
  word.contentEnd = index
  word.spacesEnd = word.end = index + 1
  word.contentWidth = index - start
  word.spacesWidth = 1
  return true
}
