import { hexAt } from '../../core/read/digits.js'
import { peek } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'
import { nextUnit } from '../../core/write/escape.js'

/**
 * Does what the deprecated global `unescape` does. A `%` that does not begin an escape stays as it
 * is. O(n).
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
