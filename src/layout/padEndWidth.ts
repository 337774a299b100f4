import type { Like, TextLike } from '../core/types.js'
import { paddingColumns } from './internal/padding.js'
import type { WidthOptions } from './types.js'

/**
 * Fills the end of the text until it takes `width` columns. A space fills a column that a wide
 * filler cannot. O(n).
 *
 * @example
 * padEndWidth(6, '.')('東京') // => '東京..'
 */
export const padEndWidth = (
  width: number,
  filler: TextLike = ' ',
  options: WidthOptions = {},
): (<T extends TextLike>(text: T) => Like<T>) =>
  paddingColumns('padEndWidth', width, filler, options, () => 0)
