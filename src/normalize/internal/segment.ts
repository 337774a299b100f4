// Normalization as the standard has it, for one segment: decompose, order, and maybe compose. The
// kernels take shorter ways where they can, and come here for the rest.

import { widthOf } from '../../core/read/read.js'
import { pointIn } from '../../core/read/window.js'
import { putPoint } from '../../core/write/sink.js'
import { flagsIn, flagTable, rankIn } from './flags.js'
import type { Form, Mappings, Rewritten } from './form.js'
import { isSyllable, putJamo } from '../door/hangul.js'
import { Memo, memoTable, memoTag, slotOf } from './memo.js'

/** A segment is held as numbers that each have a code point, and its rank above it. */
export const enum Ranked {
  RankShift = 21,
  Mask = (1 << RankShift) - 1,
}

const enum Scratch {
  Size = 256,
}

export const rankOfPoint = (point: number): number => point >> Ranked.RankShift

/**
 * The most units that a segment of this size can become: 18 for its first code point, and 4 for
 * each other.
 */
export const roomFor = (size: number): number => Memo.MostUnits * size + 18

/** Sorts a run of marks with a pass for each class in it. There are only 56, so that is linear. */
const sortMarks = (points: Int32Array, start: number, end: number): void => {
  const marks = points.slice(start, end)
  for (let current = 0, next; start < end; current = next) {
    next = Ranked.Mask
    for (let place = 0; place < marks.length; place++) {
      const rank = rankOfPoint(marks[place])
      if (rank === current) points[start++] = marks[place]
      else if (rank > current && rank < next) next = rank
    }
  }
}

/** The canonical ordering algorithm. */
const orderMarks = (points: Int32Array, count: number): void => {
  for (let start = 0, end; start < count; start = end + 1) {
    end = start
    while (end < count && rankOfPoint(points[end]) !== 0) end++
    if (end > start + 1) sortMarks(points, start, end)
  }
}

/**
 * Gives the function that normalizes a segment in place, notes in `state` if it changed, and gives
 * its new end.
 */
export const createSegmentNormalizer = (state: Rewritten) => {
  const flags = flagTable()
  const memo = memoTable()
  const scratch = new Int32Array(Scratch.Size)
  let points = scratch
  let count = 0
  /** Whether writing has changed what was there. */
  let differs = false

  const writePoints = (first: number, units: Uint16Array, index: number): number => {
    for (let place = first; place < count; place++) {
      const codePoint = points[place] & Ranked.Mask
      if (pointIn(units, index) !== codePoint) differs = true
      index = putPoint(units, index, codePoint)
    }
    return index
  }

  const addUnits = (form: Mappings, units: Uint16Array, start: number, end: number): void => {
    for (let index = start, codePoint; index < end; index += widthOf(codePoint)) {
      codePoint = index + 1 < end ? pointIn(units, index) : units[index]
      addDecomposed(form, codePoint)
    }
  }

  const addDecomposed = (form: Mappings, codePoint: number): void => {
    const slot = slotOf(form.yesStarter, codePoint)
    const tag = memoTag(form.yesStarter, codePoint)
    if (memo[slot] === tag)
      return addUnits(form, memo, slot + Memo.Units, slot + Memo.Units + memo[slot + Memo.Length])
    const value = flagsIn(flags, form, codePoint)
    if (value & form.occurs) {
      points[count++] = codePoint | (rankIn(value) << Ranked.RankShift)
      return
    }

    const first = count
    const parts = form.mapping(codePoint) || new Uint16Array(3)
    addUnits(form, parts, 0, isSyllable(codePoint) ? putJamo(parts, 0, codePoint) : parts.length)
    const fits = (count - first) * widthOf(codePoint) <= Memo.MostUnits
    if (!fits || rankOfPoint(points[first]) !== 0) return
    const length = writePoints(first, memo, slot + Memo.Units) - slot - Memo.Units
    memo.set([tag, length, rankOfPoint(points[count - 1]), 0], slot)
  }

  return (form: Form, units: Uint16Array, start: number, end: number): number => {
    if (roomFor(end - start) > Scratch.Size) points = new Int32Array(roomFor(end - start))
    count = 0
    addUnits(form.decomposed || form, units, start, end)
    orderMarks(points, count)
    count = form.kernel().finish(form, points, count)
    differs = false
    const newEnd = writePoints(0, units, start)
    if (differs || newEnd !== end) state.isChanged = true
    points = scratch
    return newEnd
  }
}
