import { compareCodePoints } from '../units/compareCodePoints.js'
import { areEqual } from './internal/operations.js'
import type { OrdOf } from './types.js'

/**
 * The order of code points, which is also that of UTF-8 bytes.
 *
 * @example
 * OrdCodePoints.compare('😀', '\uFFFD') // => 1
 */
export const OrdCodePoints: OrdOf<string> = {
  equals: areEqual,
  compare: compareCodePoints,
}
