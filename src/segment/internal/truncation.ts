import { checkChoice, checkNumber, outOfRange } from '../../core/check/checks.js'
import { stepCodePoint, walk } from '../../core/read/pieces.js'
import { unitAt } from '../../core/read/read.js'
import { utf8Size } from '../../core/read/utf8Width.js'
import type { TextLike } from '../../core/types.js'
import { checkedString } from '../../core/write/convert.js'
import type { TruncateAtWordOptions, TruncatePosition, TruncateUnit } from '../types.js'
import { countGraphemes, graphemeStep } from './graphemeMachine.js'

/** The size of the grapheme between two indices. */
type Measure = (text: TextLike, start: number, end: number) => number

const MEASURES: Record<TruncateUnit, Measure> = {
  grapheme: () => 1,
  codePoint: (text, start, end) => {
    let count = 0
    for (; start < end; count++) start = stepCodePoint(text, start, end)
    return count
  },
  codeUnit: (_, start, end) => end - start,
  byte: utf8Size,
}

export interface Budget {
  readonly max: number
  readonly measure: Measure
  /** How many code units can hold `max`, at most. A grapheme that runs on past them cannot fit. */
  readonly horizon: number
  /** Empty if it alone would not fit. */
  readonly ellipsis: string
  /** What it leaves for the text. */
  readonly room: number
}

export const checkMax = (name: string, max: number): void => {
  if (!(checkNumber(name, max) >= 0)) throw outOfRange(name, 'a maximum of 0 or more', max)
}

export const checkMeasure = (name: string, unit: TruncateUnit = 'grapheme'): Measure => {
  checkChoice(name, unit, Object.keys(MEASURES))
  return MEASURES[unit]
}

export const checkBudget = (
  name: string,
  max: number,
  { unit = 'grapheme', ellipsis = '…' }: TruncateAtWordOptions,
): Budget => {
  checkMax(name, max)
  const measure = checkMeasure(name, unit)
  const given = checkedString(name, ellipsis)
  const size = unit === 'grapheme' ? countGraphemes(given) : measure(given, 0, given.length)
  const horizon = unit === 'grapheme' ? Infinity : 2 * Math.ceil(max) + 2
  return size <= max
    ? { max, measure, horizon, ellipsis: given, room: Math.floor(max - size) }
    : { max, measure, horizon, ellipsis: '', room: Math.floor(max) }
}

export const checkPosition = (
  name: string,
  position: TruncatePosition = 'end',
): TruncatePosition => {
  checkChoice(name, position, ['end', 'start', 'middle'])
  return position
}

/** How much of the room goes to the front of the text. */
export const roomInFront = (position: TruncatePosition, room: number): number =>
  position === 'end' ? room : position === 'start' ? 0 : Math.ceil(room / 2)

/** How many code units at the start, up to `limit`, are surely each a grapheme of size 1. */
const plainLength = (measure: Measure, text: TextLike, limit: number): number => {
  const bound = measure === utf8Size ? 0x80 : 0x300
  let end = 0
  for (let unit; end < limit && (unit = unitAt(text, end)) < bound && unit !== 0x0d;) end++
  // What follows may join the last one.
  return Math.max(end - 1, 0)
}

/** Where the first graphemes that fit in `room` end, or -1 if all of the text fits in the budget. */
export const endOfFront = (
  { max, measure, horizon }: Budget,
  text: TextLike,
  room: number,
): number => {
  if (text.length <= max && measure !== utf8Size) return -1
  const step = graphemeStep()
  const limit = Math.min(text.length, horizon)
  let kept = plainLength(measure, text, Math.min(room + 1, limit))
  for (let start = kept, end, used = kept; start < limit; start = end) {
    end = step(text, start, limit)
    used += measure(text, start, end)
    if (used > max) return kept
    if (used <= room) kept = end
  }
  return -1
}

/** Where the last graphemes begin that fit beside the front. */
export const startOfBack = (
  { measure, room }: Budget,
  text: TextLike,
  frontEnd: number,
): number => {
  const step = graphemeStep()
  let excess = -room
  for (const size of walk(text, step, measure)) excess += size
  let start = frontEnd
  while (excess > 0) {
    const end = step(text, start, text.length)
    excess -= measure(text, start, end)
    start = end
  }
  return start
}
