import { checkOptions } from '../core/check/options.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { concatenate } from '../core/write/concatenate.js'
import { asString } from '../core/write/convert.js'
import { checkPosition, roomInFront } from '../segment/internal/truncation.js'
import { advancePast, advanceWithin } from './internal/advance.js'
import { columnsOf, widthOfText } from './internal/columns.js'
import { checkAmbiguous, checkWidth } from './internal/options.js'
import { excerpt, readStyled } from './internal/styled.js'
import type { TruncateWidthOptions } from './types.js'

const NAME = 'truncateWidth'

/**
 * Shortens text to at most `max` columns, the ellipsis included. Text that fits is returned as is,
 * and an ellipsis that alone does not fit is dropped. A style or link is closed before the
 * ellipsis, and opened again after it. O(n).
 *
 * @example
 * truncateWidth(6)('東京都港区') // => '東京…'
 * truncateWidth(5, { position: 'middle' })('abcdefgh') // => 'ab…gh'
 */
export const truncateWidth = (max: number, options: TruncateWidthOptions = {}) => {
  checkWidth(NAME, max)
  const { ellipsis = '…' } = checkOptions(NAME, options, {
    ellipsis: 'text',
    position: 'string',
    ambiguous: 'number',
  })
  const position = checkPosition(NAME, options.position)
  const isWide = checkAmbiguous(NAME, options)
  const size = widthOfText(NAME, ellipsis, isWide)
  const [middle, room] = size <= max ? [asString(ellipsis), max - size] : ['', max]

  return <T extends TextLike>(text: T): Like<T> => {
    const styled = readStyled(NAME, text)
    const { plain } = styled
    const total = columnsOf(plain, isWide)
    if (total <= max) return like(text)
    const at = { index: 0, columns: 0 }
    if (position !== 'start') advanceWithin(plain, at, roomInFront(position, room), isWide)
    const front = excerpt(NAME, styled, 0, at.index)
    if (position === 'end') return concatenate(NAME, text, [front, middle])
    advancePast(plain, at, total - (room - at.columns), isWide)
    return concatenate(NAME, text, [front, middle, excerpt(NAME, styled, at.index, plain.length)])
  }
}
