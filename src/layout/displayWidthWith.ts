import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { widthOfText } from './internal/columns.js'
import { checkWidthOptions } from './internal/options.js'
import type { WidthOptions } from './types.js'

/**
 * Counts columns as `displayWidth` does, with options. Use `ambiguous: 2` for a terminal that shows
 * characters such as α and ° two columns wide, as East Asian fonts do. O(n).
 *
 * @example
 * displayWidthWith({ ambiguous: 2 })('α°') // => 4
 */
export const displayWidthWith = function (options: WidthOptions = {}) {
  checkFirstCall('displayWidthWith', arguments, DataAt.None)
  const isWide = checkWidthOptions('displayWidthWith', options)
  return (text: TextLike): number => widthOfText('displayWidthWith', text, isWide)
}
