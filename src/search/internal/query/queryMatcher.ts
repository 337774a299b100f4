import { codeAt } from '../../../core/read/read.js'
import { firstHalfOf, headOf } from '../finder/keyboard.js'
import { type Matcher, plainMatcher } from '../finder/matcher.js'
import type { Settings } from '../finder/options.js'
import { Umlaut } from './queryKeys.js'

/** The longest pattern for `skippingMatcher`, whose time is linear only while there is a limit. */
export const LONGEST = 64

/** Follows every attempt at once, since a code unit of the text may be either skipped or matched. */
const skippingMatcher = (pattern: string, { isSkippable }: Settings): Matcher => {
  const { length } = pattern
  const head = headOf(pattern)
  /** For each count of matched code units, where the latest attempt that got so far began, or -1. */
  const origins = new Int32Array(length + 1)
  /** The count of the unfinished attempt that is furthest. Higher places of `origins` are stale. */
  let furthest = 0

  const fits = (place: number, unit: number): boolean => {
    const wanted = codeAt(pattern, place)
    if (unit === Umlaut.Mark) return wanted === Umlaut.Spelled
    return unit === wanted || (place === head.length && firstHalfOf(unit) === wanted)
  }

  return {
    head,
    take: (unit, origin) => {
      const skips = furthest > 0 && isSkippable(unit)
      origins[0] = origin
      origins[furthest + 1] = -1
      let reached = 0
      for (let count = furthest + 1; count > 0; count--) {
        const advanced = fits(count - 1, unit) ? origins[count - 1] : -1
        origins[count] = Math.max(advanced, skips ? origins[count] : -1)
        if (reached === 0 && count < length && origins[count] >= 0) reached = count
      }
      const completed = furthest + 1 === length ? origins[length] : -1
      furthest = reached
      return completed
    },
    isIdle: () => furthest === 0,
  }
}

/** Has no choice to make, since it skips only what the pattern has nowhere. */
const longMatcher = (pattern: string, { isSkippable }: Settings): Matcher => {
  const plain = plainMatcher(pattern, true)
  const typed = new Set(pattern.split(''))
  const skips = (unit: number): boolean =>
    isSkippable(unit) && !typed.has(String.fromCharCode(unit))
  return { ...plain, take: (unit, origin) => (skips(unit) ? -1 : plain.take(unit, origin)) }
}

/** Matches a word of a query, and passes over the punctuation and spaces that were not typed. */
export const queryMatcher = (pattern: string, settings: Settings): Matcher =>
  (pattern.length <= LONGEST ? skippingMatcher : longMatcher)(pattern, settings)
