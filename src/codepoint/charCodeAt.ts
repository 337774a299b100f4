import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { unitAt } from '../core/read/read.js'
import type { TextLike } from '../core/types.js'

/**
 * Returns the code unit at an index as a number, or `NaN` if the index is out of range. O(1).
 *
 * @example
 * charCodeAt(0)('𠮷') // => 0xd842
 */
export const charCodeAt = function (index = 0) {
  checkFirstCall('charCodeAt', arguments, DataAt.None)
  const position = checkInteger('charCodeAt', index)
  return (text: TextLike): number =>
    position < checkText('charCodeAt', text).length && position >= 0 ? unitAt(text, position) : NaN
}
