import { isLineEnd, skipSpace, skipSpaceBack } from '../core/read/space.js'
import { stringFor } from '../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../core/write/edits.js'
import { trimEnd } from '../transform/trimEnd.js'
import { trimStart } from '../transform/trimStart.js'
import { cookedLiterals, interleave, perCallSite } from './internal/template.js'

const joinLines = (literal: string): string => {
  const edits = startEdits('oneLine', literal)
  for (let index = 0; index < literal.length; index++) {
    if (!isLineEnd(literal.charCodeAt(index))) continue
    const start = skipSpaceBack(literal, edits.read, index)
    splice(edits, start, (index = skipSpace(literal, index, literal.length)), ' ')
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

/**
 * Joins the lines of a template into one line. Each line break, with the whitespace around it,
 * becomes one space, and both ends are trimmed. Values are not changed.
 *
 * @example
 * oneLine`
 *   a long
 *   ${'sentence'}
 * ` // => 'a long sentence'
 */
export const oneLine = (template: TemplateStringsArray, ...values: unknown[]): string =>
  interleave('oneLine', (literalsOf ??= perCallSite(prepare))(template), index =>
    stringFor('oneLine', values[index]),
  )
