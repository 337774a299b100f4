import { checkLength } from '../core/check/checks.js'
import { asString } from '../core/write/convert.js'
import { isUnits } from './isUnits.js'

/**
 * Converts any value to a string, as `String(value)` does, except that a view gives its text and
 * not a list of numbers.
 *
 * @example
 * stringOf(toUnits('hi')) // => 'hi'
 * stringOf(42) // => '42'
 */
export const stringOf = (value: unknown): string => {
  if (typeof value === 'string') return value
  if (!isUnits(value)) return String(value)
  checkLength('stringOf', value.length)
  return asString(value)
}
