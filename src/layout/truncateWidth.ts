import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { asString } from '../core/write/convert.js'
import { checkPosition, roomInFront } from '../segment/internal/truncation.js'
import { advancePast, advanceWithin } from './internal/advance.js'
import { surelyFits, widthOfText } from './internal/columns.js'
import { elide } from './internal/cutting.js'
import { checkAmbiguous, checkTabSize, checkWidth } from './internal/options.js'
import { readStyled } from './internal/styled.js'
import { withoutTabs } from './internal/tabs.js'
import type { TruncateWidthOptions } from './types.js'

const NAME = 'truncateWidth'

/**
 * Shortens a line of text to at most `max` columns, the ellipsis included. Tabs become spaces first,
 * and text that then fits is not cut. If the ellipsis alone is too wide, it is left out. A
 * fractional `max` is rounded down, a negative `max` counts as 0, and `NaN` is no limit. O(n).
 *
 * The ellipsis takes the style and link of the first character that it stands for, or of the last
 * such character with `position: 'start'`. No style is left open at the cut. Escapes that switch a
 * mode of the terminal, such as showing the cursor, are kept even if the text around them is not.
 *
 * @example
 * truncateWidth(6)('東京都港区') // => '東京…'
 * truncateWidth(5, { position: 'middle' })('abcdefgh') // => 'ab…gh'
 * truncateWidth(6)('\x1B[2mdescription\x1B[22m') // => '\x1B[2mdescr…\x1B[22m'
 * truncateWidth(3)('\x1B[?25lloading\x1B[?25h') // => '\x1B[?25llo…\x1B[?25h'
 */
export const truncateWidth = function (max: number, options: TruncateWidthOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  const width = checkWidth(NAME, max, Infinity)
  checkOptions(NAME, options, {
    ellipsis: 'text',
    position: 'string',
    tabSize: 'number',
    ambiguous: 'number',
  })
  const position = checkPosition(NAME, options.position)
  const tabSize = checkTabSize(NAME, options.tabSize)
  const isWide = checkAmbiguous(NAME, options)
  const given = withoutTabs(NAME, asString(options.ellipsis ?? '…'), tabSize, isWide)
  const size = widthOfText(NAME, given, isWide)
  const [ellipsis, room] = size <= width ? [given, width - size] : ['', width]

  return <T extends TextLike>(text: T): Like<T> => {
    if (surelyFits(text, width)) return like(text)
    const styled = readStyled(NAME, withoutTabs(NAME, text, tabSize, isWide))
    const { plain } = styled
    const total = widthOfText(NAME, plain, isWide)
    if (total <= width) return like(styled.text)
    const at = { index: 0, columns: 0 }
    if (position !== 'start') advanceWithin(plain, at, roomInFront(position, room), isWide)
    const from = at.index
    if (position === 'end') return like(elide(NAME, styled, from, plain.length, ellipsis, from))
    advancePast(plain, at, total - (room - at.columns), isWide)
    const model = position === 'start' ? at.index - 1 : from
    return like(elide(NAME, styled, from, at.index, ellipsis, model))
  }
}
