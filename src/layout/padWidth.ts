import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { paddingColumns } from './internal/padding.js'
import type { WidthOptions } from './types.js'

/**
 * Centres the text in `width` columns, with `filler` on both sides. An odd column goes to the end.
 * If a wide filler does not fit in the last column, a space goes there. A fractional width is
 * rounded down, and `NaN` adds nothing. Text that is wide enough already is returned as is. O(n).
 *
 * @example
 * padWidth(7, '*')('東京') // => '*東京**'
 */
export const padWidth = function (
  width: number,
  filler: TextLike = ' ',
  options: WidthOptions = {},
): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall('padWidth', arguments, DataAt.Second)
  return paddingColumns('padWidth', width, filler, options, missing => Math.trunc(missing / 2))
}
