import { caselessKey } from '../../../case/door/caseless.js'
import { checkText, outOfRange } from '../../../core/check/checks.js'
import { checkOptions } from '../../../core/check/options.js'
import { cut, unitAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { asString, checkedString } from '../../../core/write/convert.js'
import { NFC, toForm } from '../../../normalize/door/forms.js'
import { graphemeStep } from '../../../segment/internal/graphemeMachine.js'
import type { DistanceOptions } from '../../types.js'
import { levenshtein } from './levenshtein.js'
import { wordDistance } from './wordDistance.js'

/** A grapheme of one code unit is its own symbol. This one is for a longer one that the pattern lacks. */
const ABSENT = 0x10000

const enum Most {
  /** How many more symbols, and how many columns, the scratch arrays hold. */
  Scratch = 1024,
  Work = 1e10,
}

/** The text that others are measured against. */
export interface Pattern {
  readonly text: string
  /** Made when first needed, which for plain words is never. */
  spelling: Spelling | undefined
}

/** A number for each grapheme in NFC, and those that stand for the longer graphemes. */
interface Spelling {
  readonly rows: number[]
  readonly longer: Map<string, number>
}

/** Writes a symbol for each grapheme, and gives their count. */
const putSymbols = (
  name: string,
  text: TextLike,
  target: number[] | Int32Array,
  symbolOf: (grapheme: string) => number,
): number => {
  const composed = toForm(name, NFC, text)
  const step = graphemeStep()
  let count = 0
  for (let start = 0, end; start < composed.length; start = end) {
    end = step(composed, start, composed.length)
    target[count++] =
      end === start + 1 ? unitAt(composed, start) : symbolOf(asString(cut(composed, start, end)))
  }
  return count
}

/** Checks a text, and gives it in the form that is measured. */
export const measured = (name: string, text: TextLike, ignoreCase: boolean): TextLike =>
  ignoreCase ? caselessKey(name, checkText(name, text)) : checkText(name, text)

export const patternOf = (name: string, text: TextLike, ignoreCase: boolean): Pattern => ({
  text: checkedString(name, measured(name, text, ignoreCase)),
  spelling: undefined,
})

const spell = (name: string, text: string): Spelling => {
  const rows: number[] = []
  const longer = new Map<string, number>()
  putSymbols(name, text, rows, grapheme => {
    if (!longer.has(grapheme)) longer.set(grapheme, ABSENT + 1 + longer.size)
    return longer.get(grapheme) as number
  })
  return { rows, longer }
}

const createScratch = () => ({
  masks: new Int32Array(ABSENT + 1 + Most.Scratch),
  columns: new Int32Array(Most.Scratch),
  carries: new Uint8Array(Most.Scratch),
})

let scratch: ReturnType<typeof createScratch> | undefined

const distanceOfSymbols = (
  name: string,
  { rows, longer }: Spelling,
  text: TextLike,
  max: number,
  transpose: boolean,
): number => {
  scratch ??= createScratch()
  let { masks, columns, carries } = scratch
  const { length } = text
  if (length > Most.Scratch) {
    columns = new Int32Array(length)
    carries = new Uint8Array(length)
  }
  if (longer.size > Most.Scratch) masks = new Int32Array(ABSENT + 1 + longer.size)

  const width = putSymbols(name, text, columns, grapheme => longer.get(grapheme) ?? ABSENT)

  if (Math.max(rows.length, width) * Math.min(rows.length, width, max) > Most.Work)
    throw new RangeError(
      `${name}: the texts are too long to compare (more than 10^10 steps); give a smaller max`,
    )
  if (Math.abs(rows.length - width) > max) return max + 1
  carries.fill(0, 0, width)
  return Math.min(levenshtein({ rows, columns, width, masks, carries, transpose }, max), max + 1)
}

/** The edit distance, or `max + 1` if it is more than `max`. */
export const distanceTo = (
  name: string,
  pattern: Pattern,
  text: TextLike,
  max: number,
  transpose: boolean,
): number => {
  const distance = pattern.text.length <= 32 && !transpose ? wordDistance(pattern.text, text) : -1
  if (distance < 0)
    return distanceOfSymbols(
      name,
      (pattern.spelling ??= spell(name, pattern.text)),
      text,
      max,
      transpose,
    )
  return distance > max ? max + 1 : distance
}

export const checkDistanceOptions = (
  name: string,
  options: DistanceOptions | undefined,
): Required<DistanceOptions> => {
  if (options === undefined) return { max: Infinity, transpose: false, ignoreCase: false }
  const {
    max = Infinity,
    transpose = false,
    ignoreCase = false,
  } = checkOptions(name, options, {
    max: 'number',
    transpose: 'boolean',
    ignoreCase: 'boolean',
  })
  if (!(max >= 0 && Math.floor(max) === max))
    throw outOfRange(name, 'max to be a whole number, 0 or more', max)
  return { max, transpose, ignoreCase }
}
