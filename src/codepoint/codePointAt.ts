import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { pointAt } from '../core/read/read.js'
import type { TextLike } from '../core/types.js'

/**
 * Returns the code point that starts at an index, or `undefined` if the index is out of range. In
 * the middle of a surrogate pair, it returns the low surrogate. O(1).
 *
 * @example
 * [0, 1, 2, 3].map(index => codePointAt(index)('𠮷a')) // => [0x20bb7, 0xdfb7, 0x61, undefined]
 */
export const codePointAt = function (index = 0) {
  checkFirstCall('codePointAt', arguments, DataAt.None)
  const position = checkInteger('codePointAt', index)
  return (text: TextLike): number | undefined =>
    position < checkText('codePointAt', text).length && position >= 0
      ? pointAt(text, position)
      : undefined
}
