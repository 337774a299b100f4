import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { cutUnit } from './internal/cutUnit.js'

/**
 * Returns the code unit at an index as text, or empty text if the index is out of range. O(1).
 *
 * @example
 * charAt(1)('abc') // => 'b'
 * charAt(-1)('abc') // => ''
 */
export const charAt = function (index = 0) {
  checkFirstCall('charAt', arguments, DataAt.None)
  const position = checkInteger('charAt', index)
  return <T extends TextLike>(text: T): Like<T> =>
    position < checkText('charAt', text).length && position >= 0
      ? cutUnit(text, position)
      : cut(text, 0, 0)
}
