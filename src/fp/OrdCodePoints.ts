import { compareCodePoints } from '../units/compareCodePoints.js'
import { areEqual } from './internal/operations.js'
import type { OrdOf } from './types.js'

/**
 * An fp-ts `Ord` that orders texts by code point, which is also the order of their UTF-8 bytes.
 *
 * @example
 * OrdCodePoints.compare('😀', '\uFFFD') // => 1
 */
export const OrdCodePoints: OrdOf<string> = {
  equals: areEqual,
  compare: compareCodePoints,
}
