import { codeAt } from '../../../core/read/read.js'
import { advance, bordersOf } from '../exact/automaton.js'
import { firstHalfOf, headOf } from './keyboard.js'

/** Looks for a pattern in the key of a text, which it is fed a code unit at a time. */
export interface Matcher {
  /** What the key of every match begins with, where the text has nothing to skip. Not empty. */
  readonly head: string
  /**
   * Takes the next code unit, with the index of the grapheme whose key it begins, or else -1.
   * Returns the index at which the match that it completes begins, or -1.
   */
  readonly take: (unit: number, origin: number) => number
  /** Whether no match is under way. */
  readonly isIdle: () => boolean
}

/** Matches the pattern as it is. If `partial`, its last jamo may be half of a compound one. */
export const plainMatcher = (pattern: string, partial: boolean): Matcher => {
  const { length } = pattern
  const head = partial ? headOf(pattern) : pattern
  const borders = bordersOf(pattern)
  /** A ring: the origins of the last code units. */
  const origins = new Int32Array(length)
  let slot = 0
  let matched = 0

  return {
    head,
    take: (unit, origin) => {
      origins[slot] = origin
      slot = slot + 1 === length ? 0 : slot + 1
      const isHalfTyped = matched === head.length && firstHalfOf(unit) === codeAt(pattern, matched)
      matched = advance(pattern, borders, matched, unit)
      if (matched < length) return isHalfTyped ? origins[slot] : -1
      matched = borders[matched - 1]
      return origins[slot]
    },
    isIdle: () => matched === 0,
  }
}
