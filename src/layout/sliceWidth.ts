import { checkInteger, checkNumber } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { checkWidthOptions } from './internal/options.js'
import { sliceColumns } from './internal/slicing.js'
import type { WidthOptions } from './types.js'

/**
 * Keeps the columns of one line from `start` up to `end`. A wide character that lies only half
 * inside is left out. Negative positions count from the end, and an `end` of `NaN` is no limit. A
 * line end takes no column and does not restart the count, so slice each line by itself. O(n).
 *
 * The slice keeps its styles and links, and closes them where it is cut. Escapes that switch a mode
 * of the terminal, such as showing the cursor, are kept even if they lie outside the slice.
 *
 * @example
 * sliceWidth(1, 5)('東京都') // => '京'
 * sliceWidth(1, 2)('\x1B[1mabc\x1B[22m') // => '\x1B[1mb\x1B[22m'
 */
export const sliceWidth = function (start: number, end = Infinity, options: WidthOptions = {}) {
  checkFirstCall('sliceWidth', arguments, DataAt.None)
  const from = checkInteger('sliceWidth', start)
  const to = isNaN(checkNumber('sliceWidth', end)) ? Infinity : Math.trunc(end)
  const isWide = checkWidthOptions('sliceWidth', options)
  return <T extends TextLike>(text: T): Like<T> =>
    sliceColumns('sliceWidth', text, from, to, isWide)
}
