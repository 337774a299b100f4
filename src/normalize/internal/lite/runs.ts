// Engines order marks by insertion, which takes 10 seconds for 160,000 that are out of order. They
// are linear on a run that is in order already.

import { isLow, widthOf } from '../../../core/read/read.js'
import { isMarkIn } from './probe.js'

export const enum Run {
  /** In code units. A run of twice this length has this many after some place that is looked at. */
  Long = 500,
}

/** Decomposes a run of marks, and sorts it by class. */
const inOrder = (form: string, run: string): string => {
  const decomposed = run.replace(/[^]{1,99}/gu, piece => piece.normalize(form.replace('C', 'D')))
  const distinct = [...new Set(decomposed)].join('').normalize('NFD')
  const ranks: Record<string, number | undefined> = {}
  const classes: string[] = []
  for (const mark of decomposed) {
    // The order is stable, so a mark that comes first ends up where its class begins.
    const rank = (ranks[mark] ||= (mark + distinct).normalize('NFD').indexOf(mark) + 1)
    classes[rank] = (classes[rank] || '') + mark
  }
  return classes.join('')
}

/** An equivalent string, in which no mark has far to move. */
export const withLongRunsInOrder = (form: string, string: string): string => {
  let result = ''
  let read = 0
  for (let index = 0; index < string.length; index += Run.Long) {
    if (isLow(string.charCodeAt(index))) index++
    const start = index
    for (let mark; (mark = string.codePointAt(index)) && isMarkIn(form, mark);)
      index += widthOf(mark)
    if (index - start < Run.Long) continue
    result += string.slice(read, start) + inOrder(form, string.slice(start, index))
    read = index
  }
  return result + string.slice(read)
}
