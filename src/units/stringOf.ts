import { stringFor } from '../core/write/convert.js'

/**
 * Converts any value to a string, as `String(value)` does, except that a view gives its text and
 * not a list of numbers.
 *
 * @example
 * stringOf(toUnits('hi')) // => 'hi'
 * stringOf(42) // => '42'
 */
export const stringOf = (value: unknown): string => stringFor('stringOf', value)
