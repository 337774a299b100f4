import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { paddingColumns } from './internal/padding.js'
import type { WidthOptions } from './types.js'

/**
 * Adds `filler` after the text until the text takes `width` columns, which aligns it to the left.
 * If a wide filler does not fit in the last column, a space goes there. A fractional width is
 * rounded down, and `NaN` adds nothing. Text that is wide enough already is returned as is. O(n).
 *
 * @example
 * padEndWidth(6, '.')('東京') // => '東京..'
 */
export const padEndWidth = function (
  width: number,
  filler: TextLike = ' ',
  options: WidthOptions = {},
): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall('padEndWidth', arguments, DataAt.Second)
  return paddingColumns('padEndWidth', width, filler, options, () => 0)
}
