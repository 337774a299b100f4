import type { Like, TextLike } from '../core/types.js'
import { paddingColumns } from './internal/padding.js'
import type { WidthOptions } from './types.js'

/**
 * Fills the start of the text until it takes `width` columns. A space fills a column that a wide
 * filler cannot. O(n).
 *
 * @example
 * padStartWidth(6)('東京') // => '  東京'
 */
export const padStartWidth = (
  width: number,
  filler: TextLike = ' ',
  options: WidthOptions = {},
): (<T extends TextLike>(text: T) => Like<T>) =>
  paddingColumns('padStartWidth', width, filler, options, missing => missing)
