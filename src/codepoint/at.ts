import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { cutUnit } from './internal/cutUnit.js'

/**
 * Returns the code unit at an index as text, or `undefined` if the index is out of range. A
 * negative index counts from the end. O(1).
 *
 * @example
 * at(-1)('abc') // => 'c'
 * at(3)('abc') // => undefined
 */
export const at = function (index: number) {
  checkFirstCall('at', arguments, DataAt.None)
  const position = checkInteger('at', index)
  return <T extends TextLike>(text: T): Like<T> | undefined => {
    const { length } = checkText('at', text)
    const start = position < 0 ? position + length : position
    return start >= 0 && start < length ? cutUnit(text, start) : undefined
  }
}
