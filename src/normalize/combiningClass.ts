import { checkCodePoint } from '../core/check/checks.js'
import { valueAt } from '../trie/valueAt.js'
import { classOfRank, classRanks } from './tables/classRanks.js'

/**
 * The canonical combining class of a code point, which decides the order of marks in normalized
 * text. It is 0 for an ordinary character, and at most 254. O(1).
 *
 * @example
 * combiningClass(0x301) // => 230
 * combiningClass(0x41) // => 0
 */
export const combiningClass = (codePoint: number): number =>
  classOfRank[valueAt(classRanks, checkCodePoint('combiningClass', codePoint))]
