import { unitAt } from '../core/read/read.js'
import { isSpace, skipSpace } from '../core/read/space.js'
import type { Like, TextLike } from '../core/types.js'
import { finishEdits, splice, startEdits } from '../core/write/edits.js'

/**
 * Trims the text, and replaces each run of whitespace with one space. Whitespace is what `trim`
 * removes. O(n).
 *
 * @example
 * collapseSpace(' a \n\t b ') // => 'a b'
 */
export const collapseSpace = <T extends TextLike>(text: T): Like<T> => {
  const edits = startEdits('collapseSpace', text)
  for (let start = 0, { length } = text; start < length; start++) {
    if (!isSpace(unitAt(text, start))) continue
    const end = skipSpace(text, start, length)
    if (start === 0 || end === length) splice(edits, start, end, '')
    else if (end > start + 1 || unitAt(text, start) !== 0x20) splice(edits, start, end, ' ')
    start = end
  }
  return finishEdits(edits)
}
