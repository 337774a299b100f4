import { codeAt } from '../../../core/read/read.js'

/** For each prefix of the pattern, the length of the longest proper prefix that also ends it. */
export const bordersOf = (pattern: string): Int32Array => {
  const borders = new Int32Array(pattern.length)
  for (let index = 1; index < pattern.length; index++) {
    borders[index] = advance(pattern, borders, borders[index - 1], codeAt(pattern, index))
  }
  return borders
}

/**
 * A step of Knuth, Morris and Pratt's matcher. Given how much of the pattern has matched, less than
 * all of it, and the next unit, it says how much matches then. A whole text takes linear time.
 */
export const advance = (
  pattern: string,
  borders: Int32Array,
  matched: number,
  unit: number,
): number => {
  for (; codeAt(pattern, matched) !== unit; matched = borders[matched - 1]) {
    if (matched === 0) return 0
  }
  return matched + 1
}
