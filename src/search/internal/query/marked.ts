import type { TextLike, TextRange } from '../../../core/types.js'
import { HitKind, type Word } from './hits.js'

/**
 * The ranges that a highlight marks for a word. With `fuzzy`, they are its hits of the best kind.
 * Without, a hit across a space counts only if there is no other: `at` does not mark "a t" in "a cat
 * in a tree".
 */
export const markedIn = (word: Word, text: TextLike, fuzzy: boolean): TextRange[] => {
  let marked: TextRange[] = []
  let best = Infinity
  for (const { bestKind, mayMatch, run } of word) {
    if (bestKind > best || !mayMatch(text)) continue
    let floor = 0
    run(text, hit => {
      const rank = fuzzy || hit.kind !== HitKind.InsideWord ? hit.kind : HitKind.BeginsWord
      if (rank > best || (rank === best && hit.start < floor)) return false
      if (rank < best) marked = []
      best = rank
      // Within a word, hits do not overlap, as those of `findAll` do not.
      floor = rank === HitKind.BeginsWord || rank === HitKind.InsideWord ? hit.end : 0
      marked.push(...(hit.initials ?? [hit]))
      return false
    })
  }
  return marked
}
