import { checkWithin, Limit } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { eachLine, skipSpace } from '../core/read/space.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { cycleString } from '../core/write/cycle.js'
import { finishEdits, splice, startEdits } from '../core/write/edits.js'

/**
 * Indents each line that is not blank, by a number of spaces or with a prefix. Line ends stay as
 * they are. O(n).
 *
 * @param countOrPrefix A number of spaces, or the text to put before each line.
 * @example
 * indent(2)('a\n\nb') // => '  a\n\n  b'
 * indent('> ')('a\nb') // => '> a\n> b'
 */
export const indent = function (countOrPrefix: number | TextLike) {
  checkFirstCall('indent', arguments, DataAt.First)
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
