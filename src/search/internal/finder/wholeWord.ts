import { pointAt, pointBefore, widthOf } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { joinsBackward } from '../../../segment/internal/graphemeClasses.js'
import { graphemeClass } from '../../../segment/internal/graphemeRules.js'
import { Role, searchRoleOf } from '../../tables/searchRoles.js'

const ZERO_WIDTH_SPACE = 0x200b

/** A mark, or a soft hyphen or the like, which is no end of a word and no letter of its own. */
const isTransparent = (codePoint: number): boolean =>
  joinsBackward(graphemeClass(codePoint)) ||
  (searchRoleOf(codePoint) === Role.Skipped && codePoint !== ZERO_WIDTH_SPACE)

/** The index after the transparent characters from `index` on. */
export const skipTransparent = (text: TextLike, index: number): number => {
  while (index < text.length && isTransparent(pointAt(text, index)))
    index += widthOf(pointAt(text, index))
  return index
}

/** A run of transparent characters, which may be empty, and the roles of its two neighbours. */
interface Gap {
  readonly end: number
  readonly before: Role
  readonly after: Role
}

const gapAt = (text: TextLike, index: number): Gap => {
  const end = skipTransparent(text, index)
  while (index > 0 && isTransparent(pointBefore(text, index)))
    index -= widthOf(pointBefore(text, index))
  return {
    end,
    before: index > 0 ? searchRoleOf(pointBefore(text, index)) : Role.None,
    after: end < text.length ? searchRoleOf(pointAt(text, end)) : Role.None,
  }
}

const touches = (outside: Role, inside: Role): boolean =>
  (outside === Role.Letter || outside === Role.Digit) && inside !== Role.Unspaced

/** The gaps at the edges of the last match. Many matches may lie in one gap, which is read once. */
export interface Gaps {
  atStart?: Gap
  atEnd?: Gap
}

/** Whether no letter or digit touches a match. The matches of a text must come from left to right. */
export const isWholeWord = (text: TextLike, start: number, end: number, gaps: Gaps): boolean => {
  if (!gaps.atStart || gaps.atStart.end < start) gaps.atStart = gapAt(text, start)
  if (!gaps.atEnd || gaps.atEnd.end < end) gaps.atEnd = gapAt(text, end)
  const { atStart, atEnd } = gaps
  const hasInside = atStart.end < end
  return (
    !touches(atStart.before, hasInside ? atStart.after : Role.None) &&
    !touches(atEnd.after, hasInside ? atEnd.before : Role.None)
  )
}
