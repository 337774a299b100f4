// Chooses the stretch of a text that an excerpt shows.

import type { TextLike, TextRange } from '../../../core/types.js'
import { graphemeStep } from '../../../segment/internal/graphemeMachine.js'
import { firstLetter } from '../../../segment/internal/letters.js'
import { stepWord } from '../../../segment/internal/wordRules.js'

/** A hit, and the number of the query's word that it is a hit of. */
export interface WordHit extends TextRange {
  readonly word: number
}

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

/** The first run of hits that fits and has the most distinct words. The hits are in order. */
const densest = (hits: WordHit[], fits: Fits): TextRange | undefined => {
  /** How many hits of each word the window from `first` up to `next` holds. */
  const tally = new Map<number, number>()
  let best: TextRange | undefined
  let most = 0
  for (let first = 0, next = 0, reach = 0; first < hits.length; first++) {
    const { start, word } = hits[first]
    for (; next < hits.length && fits(start, hits[next].end); next++) {
      const hit = hits[next]
      tally.set(hit.word, (tally.get(hit.word) ?? 0) + 1)
      reach = Math.max(reach, hit.end)
      if (tally.size <= most) continue
      most = tally.size
      best = { start, end: reach }
    }
    const left = (tally.get(word) as number) - 1
    if (left > 0) tally.set(word, left)
    else tally.delete(word)
  }
  return best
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
    if (start <= core.start && counts[start] >= 0) before.push(start)
    if (end < core.end || counts[end] < 0) continue
    after.push(end)
    if (!fits(core.start, end)) break
  }
  return { before: before.reverse(), after: [...after, text.length] }
}

const graphemeCuts = (counts: Int32Array, from: number, to: number): number[] => {
  const cuts = [to]
  for (let index = to, step = Math.sign(from - to); index !== from;) {
    index += step
    if (counts[index] >= 0) cuts.push(index)
  }
  return cuts.reverse()
}

/** The stretch around the hits that has at most `max` graphemes, with an ellipsis of `mark` at each cut. */
export const stretchOf = (
  text: TextLike,
  hits: WordHit[],
  max: number,
  mark: number,
): TextRange => {
  const counts = countsOf(text)
  const total = counts[text.length]
  // An end of the text that is no longer than an ellipsis stays in its place.
  const fits: Fits = (start, end) =>
    Math.min(counts[end] + mark, total) - Math.max(counts[start] - mark, 0) <= max

  hits.sort((a, b) => a.start - b.start || a.end - b.end)
  const [{ start: firstStart }] = hits
  const fitting = hits.filter(hit => fits(hit.start, hit.end))
  const core = densest(fitting, fits) ?? { start: firstStart, end: firstStart }

  let { before, after } = wordCuts(text, counts, core, fits)
  if (!fits(before[0], after[0])) {
    before = graphemeCuts(counts, core.start, before[0])
    after = graphemeCuts(counts, core.end, after[0])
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
