import { commonLength } from '../../core/read/order.js'
import { cut, unitAt } from '../../core/read/read.js'
import { eachLine } from '../../core/read/space.js'
import type { Like, TextLike } from '../../core/types.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'

const isIndent = (unit: number): boolean => unit === 0x20 || unit === 0x09

/** Visits, in order, the ranges that dedenting removes. */
const eachMargin = (text: TextLike, remove: (start: number, end: number) => void): void => {
  const lines: { start: number; content: number; end: number; next: number }[] = []
  const addLine = (start: number, end: number, next: number): void => {
    let content = start
    while (content < end && isIndent(unitAt(text, content))) content++
    lines.push({ start, content, end, next })
  }
  eachLine(text, addLine)
  const { length } = text
  if (lines[lines.length - 1]?.end !== length) addLine(length, length, length)

  let common: TextLike | undefined
  for (const { start, content, end } of lines) {
    if (content === end) continue
    const indent = cut(text, start, content)
    common = common === undefined ? indent : cut(indent, 0, commonLength(common, indent))
  }

  const isBlank = (line?: (typeof lines)[0]): boolean =>
    line !== undefined && line.content === line.end
  if (isBlank(lines[0])) remove(0, lines.splice(0, 1)[0].next)
  const last = isBlank(lines[lines.length - 1]) ? lines.pop() : undefined
  for (const { start, content } of lines) {
    // A blank line may have less than the common indent, or another one.
    if (common !== undefined && commonLength(common, cut(text, start, content)) === common.length) {
      remove(start, start + common.length)
    } else remove(start, content)
  }
  if (last) remove(lines.length > 0 ? lines[lines.length - 1].end : last.start, length)
}

/** Dedents the parts as one text in which some content stands between each two. */
export const dedentParts = <T extends TextLike>(parts: readonly T[]): Like<T>[] => {
  const edits = parts.map(part => startEdits('dedent', part))
  let place = 0
  let offset = 0
  eachMargin(parts.length === 1 ? parts[0] : parts.join('x'), (start, end) => {
    while (start > offset + parts[place].length) offset += parts[place++].length + 1
    if (start < end) splice(edits[place], start - offset, end - offset, '')
  })
  return edits.map(finishEdits)
}
