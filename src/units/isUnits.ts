import { isUnitArray } from '../core/check/isUnitArray.js'
import type { Units } from '../core/types.js'

/**
 * Whether a value is a `Uint16Array`, from this realm or another.
 *
 * @example
 * isUnits(Uint16Array.of(104, 105)) // => true
 * isUnits('hi') // => false
 */
export const isUnits = (value: unknown): value is Units => isUnitArray(value)
