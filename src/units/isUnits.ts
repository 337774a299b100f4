import { isUnitArray } from '../core/check/isUnitArray.js'
import type { Units } from '../core/types.js'

/**
 * Whether a value is a view, that is, a `Uint16Array`. An array from another realm, such as an
 * iframe, counts too.
 *
 * @example
 * isUnits(Uint16Array.of(104, 105)) // => true
 * isUnits('hi') // => false
 */
export const isUnits = (value: unknown): value is Units => isUnitArray(value)
