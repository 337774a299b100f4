import { concatenate } from '../core/write/concatenate.js'
import { stringFor } from '../core/write/convert.js'
import { indent } from '../transform/indent.js'
import { join } from '../transform/join.js'
import { dedentTemplate } from './internal/dedentTemplate.js'
import { cookedLiterals, deeper, perCallSite } from './internal/template.js'

const NAME = 'codeBlock'

interface Hole {
  /** Indents the lines that are not blank as deep as the hole's own. */
  readonly indentLines: (text: string) => string
  readonly margin: string
  readonly beginsLine: boolean
  readonly endsLine: boolean
}

interface Plan {
  /** Without the margin before a hole that begins a line, since its value may be blank. */
  readonly literals: readonly string[]
  readonly holes: readonly Hole[]
}

const prepare = (template: TemplateStringsArray): Plan => {
  const literals = [...cookedLiterals(NAME, dedentTemplate(NAME, template))]
  const last = literals.length - 1
  const holes: Hole[] = []
  for (let place = 0, margin = ''; place < last; place++) {
    const lineStart = literals[place].lastIndexOf('\n') + 1
    const line = literals[place].slice(lineStart)
    const isNewLine = lineStart > 0 || place === 0
    if (isNewLine) margin = line.replace(/[^\t ][^]*/, '')
    const beginsLine = isNewLine && line === margin
    const endsLine = /^\r?\n/.test(literals[place + 1] || (place + 1 === last ? '\n' : ''))
    if (beginsLine) literals[place] = literals[place].slice(0, lineStart)
    holes.push({ indentLines: indent(margin), margin, beginsLine, endsLine })
  }
  return { literals, holes }
}

let planOf: typeof prepare | undefined

const addLines = (lines: string[], value: unknown, depth: number): string[] => {
  if (!Array.isArray(value)) lines.push(stringFor(NAME, value))
  else for (const item of value) addLines(lines, item, deeper(NAME, depth))
  return lines
}

/** A letter on either side stands for the literal text that shares a line with the value. */
const indented = (text: string, { indentLines, margin, beginsLine, endsLine }: Hole): string => {
  const result = indentLines((beginsLine ? '' : 'x') + text + (endsLine ? '' : 'x'))
  return result.slice(beginsLine ? 0 : margin.length + 1, endsLine ? Infinity : -1)
}

/**
 * `dedent` for generating code. If a value has several lines, each is indented like the line that
 * the value starts on; blank lines stay blank. An array is written one item per line, and an empty
 * array that is alone on its line removes that line.
 *
 * @example
 * codeBlock`
 *   if (a) {
 *     ${['b()', 'c(\n  1)']}
 *   }
 * ` // => 'if (a) {\n  b()\n  c(\n    1)\n}'
 */
export const codeBlock = (template: TemplateStringsArray, ...values: unknown[]): string => {
  const { literals, holes } = (planOf ??= perCallSite(prepare))(template)
  let code = literals[0]
  holes.forEach((hole, place) => {
    const lines = addLines([], values[place], 0)
    const next = literals[place + 1]
    if (lines.length > 0 || !hole.beginsLine || !hole.endsLine)
      code = concatenate(NAME, '', [code, indented(join('\n')(lines), hole), next])
    else code = next ? code + next.replace(/^\r?\n/, '') : code.replace(/\r?\n$/, '')
  })
  return code
}
