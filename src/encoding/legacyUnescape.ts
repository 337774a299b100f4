import { hexAt } from '../units/internal/digits.js'
import { finishEdits, splice, startEdits } from '../units/internal/edits.js'
import { nextUnit } from '../units/internal/escape.js'
import { peek } from '../units/internal/read.js'
import type { Like, TextLike } from '../units/types.js'

/**
 * The `unescape` of ECMAScript's Annex B. What is not an escape stays. O(n).
 *
 * @example
 * legacyUnescape('%E9%u4E2D 100%') // => 'é中 100%'
 */
export const legacyUnescape = <T extends TextLike>(text: T): Like<T> => {
  const edits = startEdits('legacyUnescape', text)
  for (let index = 0; (index = nextUnit(text, '%', index)) >= 0; index++) {
    const isWide = peek(text, index + 1) === 0x75
    const unit = isWide ? hexAt(text, index + 2, 4) : hexAt(text, index + 1, 2)
    if (unit >= 0) splice(edits, index, index + (isWide ? 6 : 3), String.fromCharCode(unit))
  }
  return finishEdits(edits)
}
