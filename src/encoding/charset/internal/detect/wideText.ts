// Finds UTF-16 in a file of UTF-8, as PowerShell's `>>` leaves it. Its bytes are often valid UTF-8,
// and so would be garbled without an error.

import { Byte, findByte, isControl, isOddControl } from '../textBytes.js'
import { REACH_BACK, type Search } from './searchStream.js'

/** A word of UTF-16 has this many code units. Fewer may be one-letter fields that end in NUL. */
const WIDE_WORD = 4

/** Where the run of UTF-16 begins whose last high byte is this zero. It may be Latin and one other alphabet. */
const startOfWideRun = (bytes: Uint8Array, zero: number): number => {
  let start = zero
  for (let alphabet = 0; start - 4 >= zero - REACH_BACK && bytes[start - 1] > 0; start -= 2) {
    const high = bytes[start - 2]
    alphabet ||= high
    if (!isControl(high) || (high > 0 && high !== alphabet)) break
  }
  return start
}

/** Whether a zero belongs to the end of a line of UTF-16. */
const endsWideLine = (bytes: Uint8Array, zero: number): boolean => {
  const [before, after] = [bytes[zero - 1], bytes[zero + 1]]
  if (before === Byte.Return && after === Byte.LineFeed) return true
  const followsUnit = before > 0 && (bytes[zero - 2] === 0 || isOddControl(bytes[zero - 2]))
  return followsUnit && (before === Byte.LineFeed || after === Byte.LineFeed)
}

/** Whether the bytes end in a line feed of UTF-16, in either byte order. */
export const endsInWideLine = (bytes: Uint8Array): boolean => {
  const [last, final] = bytes.subarray(-2)
  return last + final === Byte.LineFeed && last * final === 0
}

/** Looks for UTF-16 in UTF-8. After a byte order mark, it must begin or end a line. */
export const wideTextSearch =
  (isMarked: boolean): Search =>
  (bytes, start, end) => {
    const isWide = (zero: number): boolean => {
      if (endsWideLine(bytes, zero)) return true
      const first = startOfWideRun(bytes, zero)
      if (zero - first < 2 * (WIDE_WORD - 1)) return false
      return !isMarked || bytes.subarray(Math.max(first - 2, 0), zero + 2).includes(Byte.LineFeed)
    }
    return findByte(bytes, 0, isWide, start, end)
  }
