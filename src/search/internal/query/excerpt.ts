// Chooses the stretch of a text that an excerpt shows.

import type { TextLike, TextRange } from '../../../core/types.js'
import { graphemeStep } from '../../../segment/internal/graphemeMachine.js'
import { firstLetter } from '../../../segment/internal/letters.js'
import { stepWord } from '../../../segment/internal/wordRules.js'
import { eachHit, findBest, HitKind, type Word } from './hits.js'

/** Whether the stretch between two grapheme boundaries fits in the excerpt, with its ellipses. */
type Fits = (start: number, end: number) => boolean

/** For each grapheme boundary, the number of graphemes before it. Other places hold -1. */
const countsOf = (text: TextLike): Int32Array => {
  const step = graphemeStep()
  const counts = new Int32Array(text.length + 1).fill(-1, 1)
  for (let index = 0, count = 1; index < text.length; count++) {
    index = step(text, index, text.length)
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
 * The first run of hits that fits and holds the most words, and then the most in their best kind.
 * It keeps a few numbers for each index of the text, which take less room than the hits would.
 */
const densest = (
  text: TextLike,
  counts: Int32Array,
  sought: readonly Sought[],
  fits: Fits,
): TextRange | undefined => {
  const { length } = text
  /** The worth of the stretch from each index, and how far it must reach for that. */
  const worths = new Uint32Array(length)
  const reaches = new Int32Array(length)
  /** The end of the shortest hit of one word that starts at each index, or 0. */
  const ends = new Int32Array(length)
  const startsBestHit = new Uint8Array(length)

  const addHits = (word: Word, kind: HitKind, isBest: boolean): void =>
    eachHit(word, text, kind, ({ start, end }) => {
      if (!fits(start, end)) return false
      ends[start] = Math.min(ends[start] || end, end)
      if (isBest) startsBestHit[start] = 1
      return false
    })

  /** Adds to the worth of each stretch that holds one of the hits in `ends`. */
  const credit = (worth: number): void => {
    for (let start = length - 1, nearest = 0; start >= 0; start--) {
      if (ends[start] > 0) nearest = Math.min(nearest || length, ends[start])
      if (nearest === 0 || counts[start] < 0) continue
      if (fits(start, nearest)) {
        worths[start] += worth
        reaches[start] = Math.max(reaches[start], nearest)
      } else nearest = 0
    }
  }

  for (const { word, kind } of sought) {
    ends.fill(0)
    addHits(word, kind, true)
    credit(1)
    if (kind < HitKind.InsideWord) addHits(word, HitKind.InsideWord, false)
    credit(sought.length + 1)
  }

  let start = 0
  for (let index = 1; index < length; index++) if (worths[index] > worths[start]) start = index
  if (worths[start] === 0) return undefined
  // The stretch begins at the first hit that it needs.
  for (let index = start + 1; index < length && !startsBestHit[start]; index++) {
    if (counts[index] < 0) continue
    if (worths[index] < worths[start]) break
    start = index
  }
  return { start, end: reaches[start] }
}

/** The places to cut on each side of a stretch, from the nearest outward. */
interface Cuts {
  readonly before: number[]
  readonly after: number[]
}

const wordCuts = (text: TextLike, counts: Int32Array, core: TextRange, fits: Fits): Cuts => {
  const before = [0]
  const after: number[] = []
  for (let start = 0, end; start < text.length; start = end) {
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

  const core = densest(text, counts, sought, fits) ?? { start: firstStart, end: firstStart }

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
