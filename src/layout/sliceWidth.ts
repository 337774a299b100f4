import { checkInteger } from '../core/check/checks.js'
import type { Like, TextLike } from '../core/types.js'
import { checkWidthOptions } from './internal/options.js'
import { sliceColumns } from './internal/slicing.js'
import type { WidthOptions } from './types.js'

/**
 * The graphemes that lie wholly in the columns from `start` up to `end`. Negative positions count
 * from the end. A style or link that is open at a cut is opened again, or closed. O(n).
 *
 * @example
 * sliceWidth(1, 5)('東京都') // => '京'
 * sliceWidth(1, 2)('\x1B[1mabc\x1B[22m') // => '\x1B[1mb\x1B[22m'
 */
export const sliceWidth = (start: number, end = Infinity, options: WidthOptions = {}) => {
  const from = checkInteger('sliceWidth', start)
  const to = checkInteger('sliceWidth', end)
  const isWide = checkWidthOptions('sliceWidth', options)
  return <T extends TextLike>(text: T): Like<T> =>
    sliceColumns('sliceWidth', text, from, to, isWide)
}
