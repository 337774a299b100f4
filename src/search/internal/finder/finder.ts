import { codeAt, unitAt } from '../../../core/read/read.js'
import type { TextLike, TextRange } from '../../../core/types.js'
import { checkedString, Convert } from '../../../core/write/convert.js'
import { boundaryNear } from '../../../segment/internal/graphemeStart.js'
import { candidateScanner } from './candidates.js'
import { endOfGrapheme, type Keyer, keyerFor, keyOf, keyOfNeedle, Lead } from './keys.js'
import { type Matcher, plainMatcher } from './matcher.js'
import type { Settings } from './options.js'
import { prefilterFor } from './prefilter.js'
import { type Gaps, isWholeWord, skipTransparent } from './wholeWord.js'

const enum Fed {
  Space = 0x20,
  /** No code unit, so it ends every match that is under way. */
  Restart = 0x10000,
}

/**
 * Finds up to `most` matches from a grapheme boundary on. The text has been checked. Calls that go
 * on through one text share their `gaps`.
 */
export type RangeFinder = (text: TextLike, from: number, most: number, gaps?: Gaps) => TextRange[]

/**
 * Keys of graphemes stream through one matcher, so the time is linear however many near misses
 * there are. A match of keys counts only if it begins with the first code unit of a grapheme's key and,
 * unless it may be partial, ends with the last of one.
 */
export const patternFinder = (
  name: string,
  pattern: string,
  settings: Settings,
  { head, take, isIdle }: Matcher,
): RangeFinder => {
  const { loose, partial, wholeWord } = settings
  const beginsWithSpace = loose && pattern[0] === ' '
  const endsInSpace = loose && pattern[pattern.length - 1] === ' '
  const mayMatch = prefilterFor(head)
  const nextCandidate = candidateScanner()
  let lastUnit = 0

  const feed = (unit: number, origin: number): number => {
    if (loose && unit === Fed.Space && lastUnit === Fed.Space) return -1
    lastUnit = unit
    return take(unit, origin)
  }

  /** Takes a grapheme. Gives where a match that ends with it begins, or -1. */
  const feedGrapheme = (keyer: Keyer, text: TextLike, start: number, end: number): number => {
    const lead = end === start + 1 ? keyer.leads[unitAt(text, start)] : 0
    if (lead & Lead.Simple) return feed(lead & Lead.UnitMask, start)
    const key = keyOf(name, keyer, text, start, end)
    let origin = -1
    for (let place = 0; place < key.length && !(partial && origin >= 0); place++)
      origin = feed(codeAt(key, place), place === 0 ? start : -1)
    return origin
  }

  /** The end of the run of whitespace that goes on at `end`. */
  const endOfSpace = (keyer: Keyer, text: TextLike, end: number): number => {
    for (let start = end, next; start < text.length; start = next) {
      next = endOfGrapheme(text, start, text.length)
      const key = keyOf(name, keyer, text, start, next)
      if (key === ' ') end = next
      else if (key !== '') break
    }
    return end
  }

  const search: RangeFinder = (text, from, most, gaps = {}) => {
    const keyer = keyerFor(settings)
    const ranges: TextRange[] = []
    const loaded = { start: 0, end: 0 }
    let candidate = -1
    feed(Fed.Restart, -1)
    for (
      let start = from, end, { length } = text;
      start < length && ranges.length < most;
      start = end
    ) {
      // A match that begins with whitespace begins with a whole run of it.
      const isInRun = beginsWithSpace && lastUnit === Fed.Space
      if (start > candidate && !isInRun && isIdle()) {
        candidate = nextCandidate(name, keyer, head, text, loaded, start)
        if (candidate < 0) break
        start = boundaryNear(text, candidate, start)
        lastUnit = 0
      }
      end = endOfGrapheme(text, start, length)
      const origin = feedGrapheme(keyer, text, start, end)
      if (origin < 0) continue
      const rangeEnd = endsInSpace ? endOfSpace(keyer, text, end) : end
      if (wholeWord && !isWholeWord(text, origin, rangeEnd, gaps)) continue
      ranges.push({ start: origin, end: rangeEnd })
      end = rangeEnd
      feed(Fed.Restart, -1)
    }
    return ranges
  }

  // Apart from the search, so that V8 inlines it: that filters a list a third faster.
  return (text, from, most, gaps) =>
    typeof text === 'string' &&
    text.length <= Convert.Short &&
    !mayMatch(keyerFor(settings).leads, text)
      ? []
      : search(text, from, most, gaps)
}

export const rangeFinder = (name: string, needle: TextLike, settings: Settings): RangeFinder => {
  const pattern = keyOfNeedle(name, settings, checkedString(name, needle))
  // A needle of nothing but marks and invisible characters is no word.
  const isEmpty = (settings.wholeWord ? skipTransparent(pattern, 0) : 0) === pattern.length
  return isEmpty
    ? () => []
    : patternFinder(name, pattern, settings, plainMatcher(pattern, settings.partial))
}
