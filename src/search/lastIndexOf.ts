import { checkInteger, checkText } from '../core/check/checks.js'
import { clamp } from '../core/read/positions.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { backwardFinder } from './internal/exact.js'

/**
 * The index of the last occurrence that starts at or before `position`, or -1. As in ECMAScript,
 * `NaN` means the end. Linear in the worst case.
 *
 * @example
 * lastIndexOf('o')('Hello world!') // => 7
 */
export const lastIndexOf = (needle: TextLike, position = Infinity) => {
  const find = backwardFinder(checkedString('lastIndexOf', needle))
  const from = Number.isNaN(position) ? Infinity : checkInteger('lastIndexOf', position)
  return (text: TextLike): number => find(text, clamp(from, checkText('lastIndexOf', text).length))
}
