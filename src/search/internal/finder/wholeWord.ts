import { isAlphanumeric } from '../../../core/read/digits.js'
import { pointAt, pointBefore, unitAt, widthOf } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { joinsBackward } from '../../../segment/internal/graphemeClasses.js'
import { graphemeClass } from '../../../segment/internal/graphemeRules.js'
import { Role, searchRoleOf } from '../../tables/searchRoles.js'

/** The first transparent character. */
const SOFT_HYPHEN = 0xad
const ZERO_WIDTH_SPACE = 0x200b

/** A mark, or a soft hyphen or the like, which is no end of a word and no letter of its own. */
const isTransparent = (codePoint: number): boolean =>
  codePoint >= SOFT_HYPHEN &&
  (joinsBackward(graphemeClass(codePoint)) ||
    (searchRoleOf(codePoint) === Role.Skipped && codePoint !== ZERO_WIDTH_SPACE))

/** The index after the transparent characters from `index` on. */
export const skipTransparent = (text: TextLike, index: number): number => {
  while (index < text.length && isTransparent(pointAt(text, index)))
    index += widthOf(pointAt(text, index))
  return index
}

/** A run of transparent characters, which may be empty, and the roles of its two neighbours. */
interface Gap {
  readonly start: number
  readonly end: number
  readonly before: Role
  readonly after: Role
}

export const gapAt = (text: TextLike, index: number): Gap => {
  const end = skipTransparent(text, index)
  while (index > 0 && isTransparent(pointBefore(text, index)))
    index -= widthOf(pointBefore(text, index))
  return {
    start: index,
    end,
    before: index > 0 ? searchRoleOf(pointBefore(text, index)) : Role.None,
    after: end < text.length ? searchRoleOf(pointAt(text, end)) : Role.None,
  }
}

/** The gap at an index, which may be the one that is known. */
const gapFrom = (known: Gap | undefined, text: TextLike, index: number): Gap =>
  known && known.start <= index && index <= known.end ? known : gapAt(text, index)

const touches = (outside: Role, inside: Role): boolean =>
  (outside === Role.Letter || outside === Role.Digit) && inside !== Role.Unspaced

/** The gaps at the edges of the last match. Many matches may lie in one gap, which is read once. */
export interface Gaps {
  atStart?: Gap
  atEnd?: Gap
}

/** With its properties from the start, so that it keeps one shape in V8. */
export const noGaps = (): Gaps => ({ atStart: undefined, atEnd: undefined })

/** An ASCII letter or digit, or a Cyrillic letter. Between two of them, no gap need be read. */
export const isCommonLetter = (unit: number): boolean =>
  isAlphanumeric(unit) || (unit >= 0x400 && unit <= 0x481)

/** Whether no letter or digit touches a match's start. */
export const beginsWord = (text: TextLike, start: number, end: number, gaps: Gaps): boolean => {
  // Most hits begin the text, or follow a space or a common letter.
  const before = start > 0 ? unitAt(text, start - 1) : 0x20
  if (before === 0x20) return true
  if (isCommonLetter(before) && isCommonLetter(unitAt(text, start))) return false
  const gap = (gaps.atStart = gapFrom(gaps.atStart, text, start))
  return !touches(gap.before, gap.end < end ? gap.after : Role.None)
}

/** The same for a match's end. */
export const endsWord = (text: TextLike, start: number, end: number, gaps: Gaps): boolean => {
  const after = end < text.length ? unitAt(text, end) : 0x20
  if (after === 0x20) return true
  if (isCommonLetter(after) && isCommonLetter(unitAt(text, end - 1))) return false
  const gap = (gaps.atEnd = gapFrom(gaps.atEnd, text, end))
  return !touches(gap.after, gap.start > start ? gap.before : Role.None)
}
