import { unitAt } from '../core/read/read.js'
import { isLineEnd, skipSpace, skipSpaceBack } from '../core/read/space.js'
import type { Like, TextLike } from '../core/types.js'
import { stringFor } from '../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../core/write/edits.js'
import { trimEnd } from '../transform/trimEnd.js'
import { trimStart } from '../transform/trimStart.js'
import { cookedLiterals, interleave, perCallSite } from './internal/template.js'

const joinLines = <T extends TextLike>(text: T): Like<T> => {
  const edits = startEdits('oneLine', text)
  for (let index = 0; index < text.length; index++) {
    if (!isLineEnd(unitAt(text, index))) continue
    const start = skipSpaceBack(text, edits.read, index)
    index = skipSpace(text, index, text.length)
    splice(edits, start, index, ' ')
  }
  return finishEdits(edits)
}

const prepare = (template: TemplateStringsArray): string[] => {
  const literals = cookedLiterals('oneLine', template).map(joinLines)
  literals[0] = trimStart(literals[0])
  literals[literals.length - 1] = trimEnd(literals[literals.length - 1])
  return literals
}

let literalsOf: typeof prepare | undefined

// Overloads, so that a variable that holds `oneLine` can be given another tag, as in
// `(tag = oneLine) => …`. The last is the one that `pipe` and `ReturnType` read.
type OneLine = {
  (template: TemplateStringsArray, ...values: unknown[]): string
  <T extends TextLike>(text: T): Like<T>
  <Given extends TemplateStringsArray | string>(given: Given, ...values: unknown[]): string
}

/**
 * Joins the lines of a template, or of plain text, into one line. Each line break, with the
 * whitespace around it, becomes one space, and both ends are trimmed. As a tag, it does not change
 * the values. O(n).
 *
 * TypeScript cannot follow a view through `pipe(view, oneLine)`, so there write `text => oneLine(text)`.
 *
 * @example
 * oneLine`
 *   a long
 *   ${'sentence'}
 * ` // => 'a long sentence'
 * oneLine('a  b\n  c\n') // => 'a  b c'
 */
export const oneLine = ((given: TemplateStringsArray | TextLike, ...values: unknown[]) => {
  if (!Array.isArray(given)) return trimStart(trimEnd(joinLines(given as TextLike)))
  const literals = (literalsOf ??= perCallSite(prepare))(given as TemplateStringsArray)
  return interleave('oneLine', literals, index => stringFor('oneLine', values[index]))
}) as OneLine
