import type { TextLike } from '../core/types.js'
import { widthOfText } from './internal/columns.js'
import { checkWidthOptions } from './internal/options.js'
import type { WidthOptions } from './types.js'

/**
 * `displayWidth` for a terminal in which ambiguous characters may be wide. O(n).
 *
 * @example
 * displayWidthWith({ ambiguous: 2 })('α°') // => 4
 */
export const displayWidthWith = (options: WidthOptions = {}) => {
  const isWide = checkWidthOptions('displayWidthWith', options)
  return (text: TextLike): number => widthOfText('displayWidthWith', text, isWide)
}
