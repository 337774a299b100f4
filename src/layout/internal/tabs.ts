import { checkText } from '../../core/check/checks.js'
import { cut, like, unitAt } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { cycleString } from '../../core/write/cycle.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'
import { columnsOf, type IsWide } from './columns.js'
import { always, moveTo, readStyled } from './styled.js'
import { isHardBreak } from './words.js'

const TAB = 0x09

const hasTab = (text: TextLike): boolean =>
  (typeof text === 'string' ? text.indexOf('\t') : text.indexOf(TAB)) >= 0

/** The text with spaces in place of each tab that is not inside an escape. Checks the text, too. */
export const withoutTabs = <T extends TextLike>(
  name: string,
  text: T,
  size: number,
  isWide: IsWide,
): Like<T> => {
  if (!hasTab(checkText(name, text))) return like(text)
  const edits = startEdits(name, text)
  const styled = readStyled(name, text)
  const { plain } = styled
  // A tab stop lies after each tab and line end, so columns need only be counted from there.
  for (let index = 0, stop = 0, { length } = plain; index < length; index++) {
    const unit = unitAt(plain, index)
    if (unit === TAB) {
      const columns = columnsOf(cut(plain, stop, index), isWide)
      const offset = moveTo(styled, index, always)
      splice(edits, offset, offset + 1, cycleString(' ', size - (columns % size)))
    }
    if (unit === TAB || isHardBreak(unit)) stop = index + 1
  }
  return finishEdits(edits)
}
