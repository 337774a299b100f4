import { codeAt, unitAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { boundaryNear } from '../../../segment/internal/graphemeStart.js'
import { candidateScanner, nextInShort } from './candidates.js'
import { endOfGrapheme, type Keyer, keyerFor, keyOf, leadOf } from './keys.js'
import { firstUnitOf, isWholeKey } from './leads.js'
import type { Matcher } from './matcher.js'
import type { Settings } from './options.js'
import { isShort } from './sieve.js'

const enum Fed {
  Space = 0x20,
  /** No code unit, so it ends every match that is under way. */
  Restart = 0x10000,
}

/** What a `Visit` returns for the search to go on, also with matches that overlap this one. */
export const GO_ON = -1

/** Gets a match. Returns `GO_ON`, or else a boundary from `end` on at which to begin anew. */
export type Visit = (start: number, end: number, hasSpace: boolean) => number

/** Finds the matches in a checked text, from a grapheme boundary on, in the order of their ends. */
type Scanner = (text: TextLike, from: number, visit: Visit) => void

/**
 * Keys of graphemes stream through one matcher, so the time is linear however many near misses
 * there are. A match of keys counts only if it begins with the first code unit of a grapheme's key and,
 * unless it may be partial, ends with the last of one.
 */
export const scannerOf = (
  name: string,
  settings: Settings,
  { head, take, isIdle }: Matcher,
): Scanner => {
  const { loose, partial } = settings
  const beginsWithSpace = loose && head[0] === ' '
  const nextCandidate = candidateScanner()
  let lastUnit = 0
  /** Where the last grapheme with a space in its key begins. */
  let lastSpace = -1

  const feed = (unit: number, origin: number, start: number): number => {
    if (unit === Fed.Space) {
      lastSpace = start
      if (loose && lastUnit === Fed.Space) return -1
    }
    lastUnit = unit
    return take(unit, origin)
  }

  /** Takes a grapheme, and visits the matches that end with it. Gives what the last visit did. */
  const feedGrapheme = (
    keyer: Keyer,
    text: TextLike,
    start: number,
    end: number,
    visit: Visit,
  ): number => {
    const lead = end === start + 1 ? leadOf(name, keyer, unitAt(text, start)) : 0
    const key = isWholeKey(lead) ? undefined : keyOf(name, keyer, text, start, end)
    let next = GO_ON
    for (let place = 0, size = key?.length ?? 1; place < size && next === GO_ON; place++) {
      const unit = key ? codeAt(key, place) : firstUnitOf(lead)
      const origin = feed(unit, place === 0 ? start : -1, start)
      if (origin >= 0 && (partial || place === size - 1))
        next = visit(origin, end, lastSpace >= origin)
    }
    return next
  }

  return (text, from, visit) => {
    const keyer = keyerFor(settings)
    const loaded = { start: 0, end: 0 }
    let candidate = -1
    feed(Fed.Restart, -1, -1)
    lastSpace = -1
    for (let start = from, end, { length } = text; start < length; start = end) {
      // A match that begins with whitespace begins with a whole run of it.
      const isInRun = beginsWithSpace && lastUnit === Fed.Space
      if (start > candidate && !isInRun && isIdle()) {
        candidate = isShort(text)
          ? nextInShort(name, keyer, head, text, start)
          : nextCandidate(name, keyer, head, text, loaded, start)
        if (candidate < 0) return
        start = boundaryNear(text, candidate, start)
        lastUnit = 0
      }
      end = endOfGrapheme(text, start, length)
      const next = feedGrapheme(keyer, text, start, end, visit)
      if (next === GO_ON) continue
      end = next
      feed(Fed.Restart, -1, -1)
    }
  }
}
