import { checkText } from '../core/check/checks.js'
import { Plane, pointAt } from '../core/read/read.js'
import type { TextLike } from '../core/types.js'

/**
 * Whether the first code point is above U+FFFF, and so takes two code units.
 *
 * @example
 * is32Bit('𠮷') // => true
 * is32Bit('a𠮷') // => false
 */
export const is32Bit = (text: TextLike): boolean =>
  checkText('is32Bit', text).length > 1 && pointAt(text, 0) >= Plane.Astral
