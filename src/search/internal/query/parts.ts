// Finds a word with other punctuation: as its parts in any order, or as its parts end to end.

import { escapePoints } from '../../../core/write/escape.js'
import { eachHit, findAllBest, HitKind, type Run, typosIn, type Word } from './hits.js'
import type { Context } from './letters.js'
import { plainRun } from './plain.js'
import { isFiller } from './queryKeys.js'

/** A run of letters, with the number signs that end it. */
const PART = /[^ #]+(?:#+(?![^ ]))?/g

/** What lies between the punctuation of a key. A + is no punctuation, so C++ stays whole as C# does. */
export const partsOf = (name: string, key: string): string[] => {
  const spaced = escapePoints(name, key, unit =>
    isFiller(unit) && unit !== 0x23 ? ' ' : undefined,
  )
  return spaced.match(PART) ?? []
}

export const withoutInsideHits =
  (run: Run): Run =>
  (text, visit) =>
    run(text, hit => hit.kind !== HitKind.InsideWord && visit(hit))

/** Finds a word without its punctuation, where that begins a word. */
export const unpunctuatedRun = (context: Context, key: string): Run => {
  const run = withoutInsideHits(plainRun(context, key))
  return (text, visit) => run(text, hit => visit({ ...hit, kind: HitKind.Parts }))
}

/** Finds the best hits of each part, in a text that has all the parts. */
export const partsRun =
  (parts: readonly Word[]): Run =>
  (text, visit) => {
    const found = findAllBest(parts, [text])
    if (!found) return
    const kind = found.some(part => typosIn(part.kind) > 0) ? HitKind.TwoTypos : HitKind.Parts
    const isWhole = found.every(part => part.whole)
    parts.forEach((part, place) =>
      eachHit(part, text, found[place].kind, hit => visit({ ...hit, kind, isWhole })),
    )
  }
