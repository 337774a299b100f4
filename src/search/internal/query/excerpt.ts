// Chooses the stretch of a text that an excerpt shows.

import { unitAt } from '../../../core/read/read.js'
import type { TextLike, TextRange } from '../../../core/types.js'
import { countGraphemes, graphemeStep } from '../../../segment/internal/graphemeMachine.js'
import { firstLetter } from '../../../segment/internal/letters.js'
import { stepWord } from '../../../segment/internal/wordRules.js'
import { eachHit, findBest, HitKind, type Word } from './hits.js'

/** Whether the stretch between two grapheme boundaries fits in the excerpt, with its ellipses. */
type Fits = (start: number, end: number) => boolean

/** For each grapheme boundary, the number of graphemes before it. Other places hold -1. */
const countsOf = (text: TextLike): Int32Array => {
  const { length } = text
  const counts = new Int32Array(length + 1)
  // Most texts have a grapheme for each code unit, and to count is quicker than to step.
  if (countGraphemes(text) === length) {
    for (let index = 1; index <= length; index++) counts[index] = index
    return counts
  }
  const step = graphemeStep()
  counts.fill(-1, 1)
  for (let index = 0, count = 1; index < length; count++) {
    index = step(text, index, length)
    counts[index] = count
  }
  return counts
}

/** A word that the text has, and the best kind of its hits. */
interface Sought {
  readonly word: Word
  readonly kind: HitKind
}

/**
 * The start of the first stretch that fits and holds the most words, and then the most in their best
 * kind, or -1. It keeps a few numbers for each index of the text, which take less room than the hits would.
 */
const densestStart = (
  text: TextLike,
  counts: Int32Array,
  sought: readonly Sought[],
  fits: Fits,
): number => {
  const { length } = text
  /** The worth of the stretch from each index. */
  const worths = new Uint32Array(length)
  /** How far that stretch must reach for a hit of the word at hand, or 0. */
  const reaches = new Int32Array(length)
  const startsBestHit = new Uint8Array(length)
  let best = 0

  /** Adds to the worth of each stretch that holds the hit, and no other hit of its word. */
  const credit = ({ start, end }: TextRange, worth: number): void => {
    let most = worths[best]
    for (let index = start; index >= 0; index--) {
      if (counts[index] < 0) continue
      const reach = reaches[index]
      if ((reach > 0 && reach <= end) || !fits(index, end)) return
      reaches[index] = end
      if (reach > 0) continue
      const sum = (worths[index] += worth)
      if (sum < most || (sum === most && index > best)) continue
      most = sum
      best = index
    }
  }

  const wordWorth = sought.length + 1
  const isUnbeatable = (): boolean => worths[best] === sought.length * (wordWorth + 1)
  for (const { word, kind } of sought) {
    reaches.fill(0)
    eachHit(word, text, kind, hit => {
      if (fits(hit.start, hit.end)) startsBestHit[hit.start] = 1
      credit(hit, wordWorth + 1)
      return isUnbeatable() && !fits(best, hit.start)
    })
    if (kind >= HitKind.InsideWord || isUnbeatable()) continue
    eachHit(word, text, HitKind.InsideWord, hit => {
      credit(hit, wordWorth)
      return false
    })
  }

  if (worths[best] === 0) return -1
  // The stretch begins at the first hit that it needs.
  for (let index = best + 1; index < length && !startsBestHit[best]; index++) {
    if (counts[index] < 0) continue
    if (worths[index] < worths[best]) break
    best = index
  }
  return best
}

/** How far the stretch from `start` must reach to hold each word that it can, in its best kind. */
const endFrom = (text: TextLike, start: number, sought: readonly Sought[], fits: Fits): number => {
  const nearestEnd = (word: Word, kind: HitKind): number => {
    let end = 0
    eachHit(word, text, kind, hit => {
      if (hit.start >= start && fits(start, hit.end)) end = Math.min(end || hit.end, hit.end)
      return !fits(start, hit.start)
    })
    return end
  }
  let end = start
  for (const { word, kind } of sought) {
    const mayBeInside = kind < HitKind.InsideWord
    end = Math.max(
      end,
      nearestEnd(word, kind) || (mayBeInside ? nearestEnd(word, HitKind.InsideWord) : 0),
    )
  }
  return end
}

/** The places to cut on each side of a stretch, from the nearest outward. */
interface Cuts {
  readonly before: number[]
  readonly after: number[]
}

/** A sure start of a word that is too far back to be shown, or else 0. */
const wordStartBefore = (
  text: TextLike,
  counts: Int32Array,
  core: TextRange,
  fits: Fits,
): number => {
  let start = core.start
  const followsSpace = (): boolean =>
    unitAt(text, start - 1) === 0x20 &&
    counts[start] >= 0 &&
    firstLetter(text, start, start + 1) === start
  while (start > 0 && !(followsSpace() && !fits(start, core.end))) start--
  return start
}

const wordCuts = (text: TextLike, counts: Int32Array, core: TextRange, fits: Fits): Cuts => {
  const before = [0]
  const after: number[] = []
  for (
    let start = wordStartBefore(text, counts, core, fits), end;
    start < text.length;
    start = end
  ) {
    end = stepWord(text, start, text.length)
    if (firstLetter(text, start, end) === end) continue
    // In Thai, a word may begin or end inside a grapheme.
    if (start <= core.start && counts[start] >= 0) {
      // Of the cuts that are too far away, only the nearest is of use.
      if (!fits(start, core.end)) before.length = 0
      before.push(start)
    }
    if (end < core.end || counts[end] < 0) continue
    after.push(end)
    if (!fits(core.start, end)) break
  }
  return { before: before.reverse(), after: [...after, text.length] }
}

/** The grapheme boundaries from one index to another, but no more than `max` can show. */
const graphemeCuts = (counts: Int32Array, from: number, to: number, max: number): number[] => {
  const cuts = [from]
  for (let index = from, step = Math.sign(to - from); index !== to && cuts.length <= max;) {
    index += step
    if (counts[index] >= 0) cuts.push(index)
  }
  return cuts
}

/**
 * The stretch around the hits that has at most `max` graphemes, with an ellipsis of `mark` at each
 * cut, or `undefined` if there is no hit.
 */
export const stretchOf = (
  text: TextLike,
  words: readonly Word[],
  max: number,
  mark: number,
): TextRange | undefined => {
  const sought: Sought[] = []
  let firstStart = text.length
  for (const word of words) {
    const found = findBest(word, [text])
    if (!found) continue
    sought.push({ word, kind: found.kind })
    firstStart = Math.min(firstStart, found.first.hit.start)
  }
  if (sought.length === 0) return undefined

  const counts = countsOf(text)
  const total = counts[text.length]
  // An end of the text that is no longer than an ellipsis stays in its place.
  const fits: Fits = (start, end) =>
    Math.min(counts[end] + mark, total) - Math.max(counts[start] - mark, 0) <= max

  const densest = densestStart(text, counts, sought, fits)
  const core =
    densest < 0
      ? { start: firstStart, end: firstStart }
      : { start: densest, end: endFrom(text, densest, sought, fits) }

  let { before, after } = wordCuts(text, counts, core, fits)
  if (!fits(before[0], after[0])) {
    before = graphemeCuts(counts, core.start, before[0], max)
    after = graphemeCuts(counts, core.end, after[0], max)
  }

  // The side that shows less takes its next word, for as long as either side can.
  let left = 0
  let right = 0
  for (;;) {
    const [start, end] = [before[left], after[right]]
    const mayGoLeft = left + 1 < before.length && fits(before[left + 1], end)
    const mayGoRight = right + 1 < after.length && fits(start, after[right + 1])
    const isLeftShorter = counts[core.start] - counts[start] <= counts[end] - counts[core.end]
    if (mayGoLeft && (isLeftShorter || !mayGoRight)) left++
    else if (mayGoRight) right++
    else
      return {
        start: counts[start] <= mark ? 0 : start,
        end: total - counts[end] <= mark ? text.length : end,
      }
  }
}
