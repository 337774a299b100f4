import { checkWithin, Limit } from '../units/internal/checks.js'
import { checkedString } from '../units/internal/convert.js'
import { cycleString } from '../units/internal/cycle.js'
import { finishEdits, splice, startEdits } from '../units/internal/edits.js'
import { eachLine, skipSpace } from '../units/internal/space.js'
import type { Like, TextLike } from '../units/types.js'

/**
 * Puts a prefix, or a count of spaces, before each line that is not blank. Line ends stay. O(n).
 *
 * @example
 * indent(2)('a\n\nb') // => '  a\n\n  b'
 * indent('> ')('a\nb') // => '> a\n> b'
 */
export const indent = (countOrPrefix: number | TextLike) => {
  const prefix =
    typeof countOrPrefix === 'number'
      ? cycleString(' ', checkWithin('indent', 'a count', countOrPrefix, 0, Limit.Length))
      : checkedString('indent', countOrPrefix)
  return <T extends TextLike>(text: T): Like<T> => {
    const edits = startEdits('indent', text)
    eachLine(text, (start, end) => {
      if (prefix && skipSpace(text, start, end) < end) splice(edits, start, start, prefix)
    })
    return finishEdits(edits)
  }
}
