import type { Like, TextLike } from '../core/types.js'
import { paddingColumns } from './internal/padding.js'
import type { WidthOptions } from './types.js'

/**
 * Fills both ends of the text until it takes `width` columns. An odd one goes to the end. A space
 * fills a column that a wide filler cannot. O(n).
 *
 * @example
 * padWidth(7, '*')('東京') // => '*東京**'
 */
export const padWidth = (
  width: number,
  filler: TextLike = ' ',
  options: WidthOptions = {},
): (<T extends TextLike>(text: T) => Like<T>) =>
  paddingColumns('padWidth', width, filler, options, missing => Math.trunc(missing / 2))
