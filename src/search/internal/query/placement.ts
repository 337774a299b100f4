// Where the hits of a query's words stand in a field. Each word has only the hits of its best kind.

import { unitAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { keyerFor } from '../finder/keys.js'
import { beginsWithStarter } from '../finder/leads.js'
import { noGaps } from '../finder/wholeWord.js'
import { eachHit, type Found, type Hit } from './hits.js'
import { eachLetter, beginsWordOrHump } from './letters.js'
import type { Query } from './query.js'

/** Each of the query's words takes a pass over the field, so only this many are placed. */
const MOST_WORDS = 32

/** How the words stand to each other, from the best. */
export const enum Sequence {
  /** Each is in the word after the one before it. */
  Following,
  InOrder,
  /** In another order, but each has a hit of its own. */
  Apart,
  Other,
}

/** The start of the first letter from an index on, or else the end of the text. */
export const nextLetter = (query: Query, text: TextLike, index: number): number =>
  index < text.length && beginsWithStarter(keyerFor(query.settings).leads[unitAt(text, index)])
    ? index
    : eachLetter(query, text, index, () => true)

/** Tells the first two kinds of `Sequence` from the rest. */
export const sequenceIn = (query: Query, found: readonly Found[], text: TextLike): Sequence => {
  const gaps = noGaps()
  /** The earliest end of hits that are in order so far. */
  let floor = 0
  /** Has a 1 at each index where a hit would go on with a run of following words. */
  let open: Uint8Array | undefined
  let isFollowing = false

  const order = query.order.slice(0, MOST_WORDS)
  for (let turn = 0; turn < order.length; turn++) {
    const place = order[turn]
    const opened = turn + 1 < order.length ? new Uint8Array(text.length + 1) : undefined
    let earliest = Infinity
    isFollowing = false
    eachHit(query.words[place], text, found[place].kind, ({ start, end }) => {
      if (start >= floor) earliest = Math.min(earliest, end)
      if ((open && !open[start]) || opened?.[end]) return false
      isFollowing = true
      // One hit of the last word settles it.
      if (!opened) return true
      const nextWord = eachLetter(query, text, end, (_, from, to) =>
        beginsWordOrHump(text, from, to, gaps),
      )
      opened.fill(1, end, nextWord + 1)
      return false
    })
    if (earliest === Infinity) return Sequence.Other
    floor = earliest
    open = opened
  }
  return isFollowing ? Sequence.Following : Sequence.InOrder
}

/** Each word, from the longest, takes its first hit that is still free. Gives them from the left. */
export const takeHits = (
  query: Query,
  found: readonly Found[],
  field: number,
  text: TextLike,
): Hit[] => {
  const taken: Hit[] = []
  const isFree = (hit: Hit): boolean =>
    taken.every(({ start, end }) => hit.end <= start || hit.start >= end)
  for (const place of query.order.slice(0, MOST_WORDS).sort((a, b) => a - b)) {
    const { kind, first: known } = found[place]
    let first = known.field === field && isFree(known.hit) ? known.hit : undefined
    if (!first)
      eachHit(query.words[place], text, kind, hit => {
        if (!isFree(hit)) return false
        if (!first || hit.start < first.start) first = hit
        return true
      })
    if (first) taken.push(first)
  }
  return taken.sort((a, b) => a.start - b.start)
}

/** Whether the hits, which are in order, leave no letter of the text out. */
export const isCovered = (query: Query, text: TextLike, hits: readonly Hit[]): boolean => {
  let reach = 0
  for (const hit of hits)
    for (const { start, end } of hit.pieces ?? [hit]) {
      if (nextLetter(query, text, reach) < start) return false
      reach = end
    }
  return nextLetter(query, text, reach) === text.length
}
