import { relative } from '../../core/read/positions.js'
import type { Like, TextLike } from '../../core/types.js'
import { advancePast, advanceWithin } from './advance.js'
import { columnsOf, type IsWide } from './columns.js'
import { excerpt } from './cutting.js'
import { readStyled } from './styled.js'

/** The graphemes that lie wholly between two columns. One without width goes with what it follows. */
export const sliceColumns = <T extends TextLike>(
  name: string,
  text: T,
  start: number,
  end: number,
  isWide: IsWide,
): Like<T> => {
  const styled = readStyled(name, text)
  const { plain } = styled
  const total = start < 0 || end < 0 ? columnsOf(plain, isWide) : Infinity
  const [first, last] = [relative(start, total), relative(end, total)]
  const at = { index: 0, columns: 0 }
  advancePast(plain, at, first, isWide)
  if (first > 0) advanceWithin(plain, at, at.columns, isWide)
  const from = at.index
  if (last > first) advanceWithin(plain, at, last, isWide)
  return excerpt(name, styled, from, at.index)
}
