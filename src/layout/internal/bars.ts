// Spaces can be seen in some styles: as a text input's cursor, a progress bar, or the padding of a
// badge. If such a style begins with a space, the spaces at its start and end are bars. A bar is
// content, which `wrap` must not drop.

import type { Step } from '../../core/read/pieces.js'
import { unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { isBreakingSpace } from '../../segment/internal/breakingSpace.js'
import { isClosing, plainStyle, SHOWN_ON_SPACE } from './style.js'
import { always, escapeAt, moveTo, nextEscape, type Styled } from './styled.js'
import { type Bars, isDroppable, isHardBreak, Space } from './words.js'

const isSpaceAt = (plain: TextLike, index: number): boolean =>
  index >= 0 && index < plain.length && isDroppable(plain, index, index + 1)

/** Marks the spaces from `start` and gives their end. A word before `limit` is in the same style. */
const markOpening = (plain: TextLike, bars: Uint8Array, start: number, limit: number): number => {
  let end = start
  for (; end < limit && isBreakingSpace(unitAt(plain, end)); end++)
    if (!isHardBreak(unitAt(plain, end))) bars[end] = Space.Bar
  if (end < limit && bars[end - 1]) bars[end - 1] = Space.BeforeLabel
  return end
}

const markClosing = (plain: TextLike, bars: Uint8Array, end: number): void => {
  for (let index = end - 1; !bars[index] && isSpaceAt(plain, index); index--)
    bars[index] = Space.AfterLabel
}

/** Reads the styles only as far as there may be a bar. Most coloured text has none. */
export const findBars = (styled: Styled<TextLike>): Bars => {
  const { plain, edges } = styled
  if (edges.length === 0) return undefined
  const cursor = { ...styled, style: plainStyle() }
  const { settings } = cursor.style
  let bars: Bars
  /** The open settings that began with a space, and where their first spaces end. */
  let open: number[] = []
  let openingEnd = 0

  const passEscapesAt = (position: number): void => {
    moveTo(cursor, position - 1, always)
    const before = SHOWN_ON_SPACE.map(key => settings.get(key))
    moveTo(cursor, position, always)
    const changed = SHOWN_ON_SPACE.filter((key, place) => settings.get(key) !== before[place])
    const begun = isSpaceAt(plain, position) ? changed.filter(key => settings.has(key)) : []
    const lasting = open.filter(key => !changed.includes(key))

    if (bars && lasting.length < open.length) markClosing(plain, bars, position)
    if (begun.length > 0 || (lasting.length > 0 && position === openingEnd)) {
      bars ??= new Uint8Array(plain.length)
      openingEnd = markOpening(plain, bars, position, Math.min(nextEscape(cursor), plain.length))
    }
    open = lasting.concat(begun)
  }

  for (let place = 0, hidden = 0; place < edges.length; place += 2) {
    const position = edges[place] - hidden
    hidden += edges[place + 1] - edges[place]
    if (place < cursor.next) continue
    const mayBegin = isSpaceAt(plain, position) && !isClosing(escapeAt(styled, place))
    if (mayBegin || open.length > 0) passEscapesAt(position)
  }
  return bars
}

/**
 * Makes a bar among a word's last spaces a word of its own, so that it does not take the word before
 * it to the next line. But a label, as in a badge, keeps the bars around it.
 */
export const stepAroundBars = (step: Step, bars: Uint8Array): Step => {
  const stepAround: Step = (text, start, length) => {
    const end = step(text, start, length)
    let bar = end
    for (let index = end - 1; index >= start && isBreakingSpace(unitAt(text, index)); index--)
      if (bars[index] === Space.Bar || bars[index] === Space.BeforeLabel) bar = index
    if (bar > start) return bar
    return end < length && bars[end - 1] === Space.BeforeLabel ? stepAround(text, end, length) : end
  }
  return stepAround
}
