import { pointAt, widthOf } from '../../core/read/read.js'
import { putPoint, type Sink } from '../../core/write/sink.js'
import { flagsOf, flagTable } from './flags.js'
import { Flag, type Form } from './form.js'

/** The rank of a decomposed code point. */
export const rankOf = (form: Form, codePoint: number): number =>
  flagsOf(form, codePoint) >> Flag.RankShift

/**
 * A stable sort with a pass for each class that is present. There are only 55, so it is linear
 * however long the run, where the usual insertion sort is quadratic.
 */
const sortMarks = (form: Form, units: Uint16Array, start: number, end: number): void => {
  const marks = units.slice(start, end)
  for (let current = 0, next; start < end; current = next) {
    next = Infinity
    for (let index = 0, mark; index < marks.length; index += widthOf(mark)) {
      const rank = rankOf(form, (mark = pointAt(marks, index)))
      if (rank === current) start = putPoint(units, start, mark)
      else if (rank > current && rank < next) next = rank
    }
  }
}

/** The canonical ordering algorithm, in place, on decomposed text. */
export const reorder = (form: Form, { units, length }: Sink): void => {
  const flags = flagTable()
  // A starter after the text ends its last run.
  units[length] = 0
  for (let index = 0; index < length; index++) {
    if (flags[units[index]] & form.clean) continue
    const start = index
    let isOrdered = true
    for (
      let lastRank = 0, rank, mark;
      (rank = rankOf(form, (mark = pointAt(units, index))));
      lastRank = rank
    ) {
      if (rank < lastRank) isOrdered = false
      index += widthOf(mark)
    }
    if (!isOrdered) sortMarks(form, units, start, index)
  }
}
