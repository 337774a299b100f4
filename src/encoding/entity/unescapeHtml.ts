import { peek, unitAt } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'
import { nextUnit } from '../../core/write/escape.js'
import { MARKUP } from './internal/escapeMarkup.js'
import { Ascii, readNumeric, reference } from './internal/numeric.js'

const NAMES = ['lt;', 'gt;', 'quot;', 'amp;', 'apos;']

const readName = (text: TextLike, start: number): string => {
  for (let place = 0; place < NAMES.length; place++) {
    const name = NAMES[place]
    let size = 0
    while (size < name.length && peek(text, start + size) === unitAt(name, size)) size++
    reference.end = start + size
    if (size === name.length) return MARKUP[place]
  }
  return ''
}

/**
 * Undoes `escapeHtml`. It decodes the five entities that `escapeHtml` writes, `&apos;`, and numeric
 * entities. Each must end in a semicolon. Other names stay as they are; use `decodeEntities` to
 * decode them all. O(n).
 *
 * @example
 * unescapeHtml('?a=1&copy=2&amp;b=&#x27;&amp;lt;') // => "?a=1&copy=2&b='&lt;"
 */
export const unescapeHtml = <T extends TextLike>(text: T): Like<T> => {
  const edits = startEdits('unescapeHtml', text)
  for (let start = 0; (start = nextUnit(text, '&', start)) >= 0; start++) {
    const meaning =
      peek(text, start + 1) === Ascii.NumberSign
        ? readNumeric(text, start + 2, text.length)
        : readName(text, start + 1)
    if (meaning && unitAt(text, reference.end - 1) === Ascii.Semicolon)
      splice(edits, start, reference.end, meaning)
  }
  return finishEdits(edits)
}
