import { compare } from '../units/compare.js'
import { compareCodePoints } from '../units/compareCodePoints.js'
import type { OrdOf } from './types.js'

/**
 * The order of code points, which is also that of UTF-8 bytes.
 *
 * @example
 * OrdCodePoints.compare('😀', '\uFFFD') // => 1
 */
export const OrdCodePoints: OrdOf<string> = {
  equals: (a, b) => compare(a, b) === 0,
  compare: compareCodePoints,
}
