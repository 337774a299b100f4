import { checkInteger, checkText } from '../units/internal/checks.js'
import { checkedString } from '../units/internal/convert.js'
import { clamp } from '../units/internal/positions.js'
import type { TextLike } from '../units/types.js'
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
