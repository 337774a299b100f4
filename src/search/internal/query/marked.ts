import type { TextLike, TextRange } from '../../../core/types.js'
import { HitKind, type Word } from './hits.js'

const isWithinWords = (kind: HitKind): boolean =>
  kind === HitKind.BeginsWord || kind === HitKind.InsideWord || kind === HitKind.Joined

/**
 * The ranges that a highlight marks for a word. With `fuzzy`, they are its hits of the best kind.
 * Without, a hit across a space counts only if there is no other: `at` does not mark "a t" in "a cat
 * in a tree".
 */
export const markedIn = (word: Word, text: TextLike, fuzzy: boolean): TextRange[] => {
  let marked: TextRange[] = []
  let best = Infinity
  for (const { bestKind, sieve, run } of word) {
    if (bestKind > best || !sieve(text)) continue
    let floor = 0
    run(text, hit => {
      const isWithin = isWithinWords(hit.kind)
      const rank = isWithin && !fuzzy ? HitKind.BeginsWord : hit.kind
      if (rank > best || (rank === best && hit.start < floor)) return false
      if (rank < best) marked = []
      best = rank
      // Within a word, hits do not overlap, as those of `findAll` do not.
      floor = isWithin ? hit.end : 0
      marked.push(...(hit.pieces ?? [hit]))
      return false
    })
  }
  return marked
}
