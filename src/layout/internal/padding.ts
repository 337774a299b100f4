import { checkLength } from '../../core/check/checks.js'
import type { Like, TextLike } from '../../core/types.js'
import { checkedString } from '../../core/write/convert.js'
import { cycleString } from '../../core/write/cycle.js'
import { surround } from '../../core/write/surround.js'
import type { WidthOptions } from '../types.js'
import { widthOfText } from './columns.js'
import { checkWidth, checkWidthOptions } from './options.js'
import { sliceColumns } from './slicing.js'

/** Prepares a function that pads text, given how many of the missing columns go before it. */
export const paddingColumns = (
  name: string,
  width: number,
  filler: TextLike,
  options: WidthOptions,
  before: (missing: number) => number,
) => {
  const target = checkWidth(name, width, 0)
  const isWide = checkWidthOptions(name, options)
  const pattern = checkedString(name, filler)
  const size = widthOfText(name, pattern, isWide)

  const fill = (columns: number): string => {
    if (columns <= 0 || size === 0) return ''
    const whole = cycleString(
      pattern,
      checkLength(name, Math.floor(columns / size) * pattern.length),
    )
    if (columns % size === 0) return whole
    const part = sliceColumns(name, pattern, 0, columns % size, isWide)
    return whole + part + cycleString(' ', (columns % size) - widthOfText(name, part, isWide))
  }

  return <T extends TextLike>(text: T): Like<T> => {
    const missing = target - widthOfText(name, text, isWide)
    return surround(name, fill(before(missing)), text, fill(missing - before(missing)))
  }
}
