import { codeAt, unitAt } from '../../core/read/read.js'
import type { TextLike, TextRange } from '../../core/types.js'
import { checkedString, Convert } from '../../core/write/convert.js'
import { boundaryNear } from '../../segment/internal/graphemeStart.js'
import { advance, bordersOf } from './automaton.js'
import { candidateScanner } from './candidates.js'
import { endOfGrapheme, type Keyer, keyerFor, keyOf, keyOfText, Keys } from './keys.js'
import type { Settings } from './options.js'
import { prefilterFor } from './prefilter.js'
import { isTransparentText, isWholeWord } from './wholeWord.js'

/** Finds up to `most` matches from a grapheme boundary on. The text has been checked. */
export type RangeFinder = (text: TextLike, from: number, most: number) => TextRange[]

/**
 * Keys of graphemes stream through one matcher, so the time is linear however many near misses
 * there are. A match of keys counts only if it begins with the first unit of a grapheme's key and,
 * unless it may be partial, ends with the last of one.
 */
export const rangeFinder = (name: string, needle: TextLike, settings: Settings): RangeFinder => {
  const { loose, partial, wholeWord } = settings
  const pattern = keyOfText(name, settings, checkedString(name, needle))
  if (pattern === '' || (wholeWord && isTransparentText(pattern))) return () => []
  const borders = bordersOf(pattern)
  const beginsWithSpace = loose && pattern[0] === ' '
  const endsInSpace = loose && pattern[pattern.length - 1] === ' '
  const mayMatch = prefilterFor(pattern)
  const nextCandidate = candidateScanner()

  /** A ring: for each of the last units of key, the start of the grapheme that it begins, or -1. */
  const origins = new Int32Array(pattern.length)
  let slot = 0
  let matched = 0
  let lastUnit = 0

  /** Takes the next unit of key. Gives where the match that it completes begins, or -1. */
  const feed = (unit: number, origin: number): number => {
    if (loose && unit === Keys.Space && lastUnit === Keys.Space) return -1
    lastUnit = unit
    origins[slot] = origin
    slot = slot + 1 === pattern.length ? 0 : slot + 1
    matched = advance(pattern, borders, matched, unit)
    if (matched < pattern.length) return -1
    matched = borders[matched - 1]
    return origins[slot]
  }

  /** Takes a grapheme. Gives where a match that ends with it begins, or -1. */
  const feedGrapheme = (keyer: Keyer, text: TextLike, start: number, end: number): number => {
    const lead = end === start + 1 ? keyer.leads[unitAt(text, start)] : 0
    if (lead & Keys.Simple) return feed(lead & Keys.UnitMask, start)
    const key = keyOf(name, keyer, text, start, end)
    let origin = -1
    for (let place = 0; place < key.length && !(partial && origin >= 0); place++)
      origin = feed(codeAt(key, place), place === 0 ? start : -1)
    return origin
  }

  /** The end of the run of white space that goes on at `end`. */
  const endOfSpace = (keyer: Keyer, text: TextLike, end: number): number => {
    for (let start = end, next; start < text.length; start = next) {
      next = endOfGrapheme(text, start, text.length)
      const key = keyOf(name, keyer, text, start, next)
      if (key === ' ') end = next
      else if (key !== '') break
    }
    return end
  }

  const search = (keyer: Keyer, text: TextLike, from: number, most: number): TextRange[] => {
    const ranges: TextRange[] = []
    const loaded = { start: 0, end: 0 }
    let candidate = -1
    matched = lastUnit = 0
    for (
      let start = from, end, { length } = text;
      start < length && ranges.length < most;
      start = end
    ) {
      // A match that begins with white space begins with a whole run of it.
      const isInRun = beginsWithSpace && lastUnit === Keys.Space
      if (matched === 0 && start > candidate && !isInRun) {
        candidate = nextCandidate(name, keyer, pattern, text, loaded, start)
        if (candidate < 0) break
        start = boundaryNear(text, candidate, start)
        lastUnit = 0
      }
      end = endOfGrapheme(text, start, length)
      const origin = feedGrapheme(keyer, text, start, end)
      if (origin < 0) continue
      const rangeEnd = endsInSpace ? endOfSpace(keyer, text, end) : end
      if (wholeWord && !isWholeWord(text, origin, rangeEnd)) continue
      ranges.push({ start: origin, end: rangeEnd })
      end = rangeEnd
      matched = lastUnit = 0
    }
    return ranges
  }

  return (text, from, most) => {
    const keyer = keyerFor(settings)
    const isShort = typeof text === 'string' && text.length <= Convert.Short
    return isShort && !mayMatch(keyer.leads, text) ? [] : search(keyer, text, from, most)
  }
}
