import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { checkTabSize } from './internal/options.js'
import { withoutTabs } from './internal/tabs.js'

/**
 * Replaces each tab with spaces up to the next tab stop. There is a tab stop every `size` columns.
 * Columns are counted as by `displayWidth`, and start again at each line end. O(n).
 *
 * @example
 * expandTabs(4)('東\tb\n\tc') // => '東  b\n    c'
 */
export const expandTabs = function (size = 8) {
  checkFirstCall('expandTabs', arguments, DataAt.None)
  checkTabSize('expandTabs', size)
  return <T extends TextLike>(text: T): Like<T> => withoutTabs('expandTabs', text, size, undefined)
}
