// Myers's bit-parallel edit distance, in Hyyrö's form, with his term for swaps. The matrix has a row
// for each symbol of the pattern. A word holds the steps, +1, 0 or -1, down 32 rows of one column.

import { clamp } from '../../../core/read/positions.js'

/** What a strip of 32 rows passes to the next, for each column. */
const enum Carry {
  /** The step along its last row is +1 unless this is set, so a column not yet reached needs no value. */
  NotPlus = 1,
  Minus = 2,
  Swap = 4,
}

export interface Matrix {
  readonly rows: readonly number[]
  readonly columns: Int32Array
  readonly width: number
  /** For each symbol, the rows of the strip that have it. All 0 before and after. */
  readonly masks: Int32Array
  /** All 0 at first. */
  readonly carries: Uint8Array
  readonly transpose: boolean
}

/** Runs a strip over the columns from `first` up to `end`, and leaves its last row in `carries`. */
const runStrip = (matrix: Matrix, height: number, first: number, end: number): void => {
  const { columns, masks, carries } = matrix
  const swaps = matrix.transpose ? -1 : 0
  const bottom = height - 1
  let plusDown = -1
  let minusDown = 0
  let zeroDiagonal = -1
  let lastEqual = 0
  for (let column = first; column < end; column++) {
    const carry = carries[column]
    const equal = masks[columns[column]]
    const swapStart = ~zeroDiagonal & equal
    const swapped = ((swapStart << 1) | (carry >> 2)) & lastEqual & swaps
    const reached = equal | ((carry >> 1) & 1)
    zeroDiagonal = (((reached & plusDown) + plusDown) ^ plusDown) | reached | minusDown | swapped
    const plusAcross = minusDown | ~(zeroDiagonal | plusDown)
    const minusAcross = zeroDiagonal & plusDown
    carries[column] =
      ((~plusAcross >> bottom) & 1) |
      (((minusAcross >> bottom) & 1) << 1) |
      ((swapStart >>> 31) << 2)
    const plusAbove = (plusAcross << 1) | (~carry & Carry.NotPlus)
    plusDown = (minusAcross << 1) | ((carry >> 1) & 1) | ~(zeroDiagonal | plusAbove)
    minusDown = plusAbove & zeroDiagonal
    lastEqual = equal
  }
}

const stepOf = (carry: number): number => 1 - (carry & Carry.NotPlus) - ((carry >> 1) & 1)

/**
 * The distance, or some number above `max` if it is. Each strip covers only the columns within
 * `max` of the diagonal, and takes what lies outside for as far as can be.
 */
export const levenshtein = (matrix: Matrix, max: number): number => {
  const { rows, width, masks, carries } = matrix
  const reach = Math.min(max, rows.length + width) + 1
  /** The distance at the strip's top left corner, and at last at the bottom right of all. */
  let corner = rows.length === 0 ? width : 0
  for (let top = 0, first = 0; top < rows.length; top += 32) {
    const height = Math.min(rows.length - top, 32)
    const end = Math.min(top + height + reach, width)
    for (let row = 0; row < height; row++) masks[rows[top + row]] |= 1 << row
    runStrip(matrix, height, first, end)
    for (let row = 0; row < height; row++) masks[rows[top + row]] = 0

    const next = top + height === rows.length ? width : clamp(top + height - reach, width)
    let distance = corner + height
    let least = distance
    corner = distance
    for (let column = first; column < end; column++) {
      distance += stepOf(carries[column])
      if (distance < least) least = distance
      if (column < next) corner = distance
    }
    if (least > max) return least
    first = next
  }
  return corner
}
