import { stepCodePoint, walk } from '../../core/read/pieces.js'
import { pointAt, pointBefore, widthOf } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { graphemeClass } from '../../segment/internal/graphemeRules.js'
import { Grapheme } from '../../segment/tables/graphemeBreak.js'
import { valueAt } from '../../trie/valueAt.js'
import { Role, searchRoles } from '../tables/searchRoles.js'

const ZERO_WIDTH_SPACE = 0x200b

/** A mark, or a soft hyphen or the like, which is no end of a word and no letter of its own. */
const isTransparent = (codePoint: number): boolean => {
  const value = graphemeClass(codePoint)
  if (value >= Grapheme.SpacingMark && value <= Grapheme.ZWJ) return true
  return valueAt(searchRoles, codePoint) === Role.Skipped && codePoint !== ZERO_WIDTH_SPACE
}

/** The role of the nearest character from `index` on that is not transparent. */
const roleAfter = (text: TextLike, index: number, end: number): Role => {
  while (index < end) {
    const codePoint = pointAt(text, index)
    if (!isTransparent(codePoint)) return valueAt(searchRoles, codePoint)
    index += widthOf(codePoint)
  }
  return Role.Skipped
}

const roleBefore = (text: TextLike, index: number, start: number): Role => {
  while (index > start) {
    const codePoint = pointBefore(text, index)
    if (!isTransparent(codePoint)) return valueAt(searchRoles, codePoint)
    index -= widthOf(codePoint)
  }
  return Role.Skipped
}

const touches = (outside: Role, inside: Role): boolean =>
  (outside === Role.Letter || outside === Role.Digit) && inside !== Role.Unspaced

/** Whether no letter or digit touches a match. Its needle must not be transparent throughout. */
export const isWholeWord = (text: TextLike, start: number, end: number): boolean =>
  !touches(roleBefore(text, start, 0), roleAfter(text, start, end)) &&
  !touches(roleAfter(text, end, text.length), roleBefore(text, end, start))

/** Such a needle is no word, and looking past each of its matches would take quadratic time. */
export const isTransparentText = (text: string): boolean =>
  Array.from(walk(text, stepCodePoint, pointAt)).every(isTransparent)
