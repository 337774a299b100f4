import { upperHex } from '../../core/read/digits.js'
import { highOf, lowOf, Plane } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { escapePoints } from '../../core/write/escape.js'
import { isUnreserved } from './internal/percent.js'

const escapeUnit = (unit: number): string =>
  unit < 0x100 ? `%${upperHex(unit, 2)}` : `%u${upperHex(unit, 4)}`

/**
 * Does what the deprecated global `escape` does. Use it only for data in that old format, and use
 * `percentEncode` for URLs. O(n).
 *
 * @example
 * legacyEscape('é中') // => '%E9%u4E2D'
 */
export const legacyEscape = <T extends TextLike>(text: T): Like<T> =>
  escapePoints('legacyEscape', text, codePoint => {
    if (codePoint >= Plane.Astral)
      return escapeUnit(highOf(codePoint)) + escapeUnit(lowOf(codePoint))
    return isUnreserved('@*_+-./', codePoint) ? undefined : escapeUnit(codePoint)
  })
