// One word of a query, and the rules for where it is found.

import type { TextLike, TextRange } from '../../../core/types.js'
import { withFinalCarried } from '../finder/keyboard.js'
import type { Settings } from '../finder/options.js'
import { GO_ON, scannerOf } from '../finder/scanner.js'
import { beginsWord, noGaps } from '../finder/wholeWord.js'
import { queryMatcher } from './queryMatcher.js'

/** What a word may stand for. An umlaut that was typed finds both u and ue. */
const readingsOf = (key: string): string[] => {
  const plain = key.replace(/E/g, '')
  return Array.from(new Set([plain, key.replace(/E/g, 'e'), withFinalCarried(plain)]))
}

/** Which hits a caller needs. */
export const enum Hits {
  /** One is enough. */
  Any,
  /** Those of one reading do not overlap. */
  Apart,
  All,
}

export interface Hit extends TextRange {
  /** Whether it runs on across a space. */
  readonly isAcross: boolean
}

/**
 * Finds a word in a checked text. A hit across a space must begin a word, and counts only if the
 * text has no other kind of hit: `at` does not mark "a t" in "a cat in a tree".
 */
export interface WordFinder {
  readonly hitsIn: (text: TextLike, wanted: Hits) => readonly Hit[]
  /** A quick "no" for most names in a list. */
  readonly mayMatch: (text: TextLike) => boolean
}

export const wordFinder = (name: string, settings: Settings, key: string): WordFinder => {
  const scanners = readingsOf(key).map(pattern =>
    scannerOf(name, settings, queryMatcher(pattern, settings)),
  )
  // The key of a ligature such as U+FDFA has spaces of its own.
  const isSpaceTyped = key.indexOf(' ') >= 0

  const hitsIn: WordFinder['hitsIn'] = (text, wanted) => {
    const within: Hit[] = []
    const across: Hit[] = []
    const gaps = noGaps()
    for (const { scan } of scanners) {
      let floor = 0
      scan(text, 0, (start, end, hasSpace) => {
        if (hasSpace && !isSpaceTyped) {
          if (beginsWord(text, start, end, gaps)) across.push({ start, end, isAcross: true })
        } else if (start >= floor) {
          within.push({ start, end, isAcross: false })
          if (wanted === Hits.Any) return text.length
          if (wanted === Hits.Apart) floor = end
        }
        return GO_ON
      })
    }
    return within.length > 0 ? within : across
  }

  const mayMatch = scanners
    .map(scanner => scanner.mayMatch)
    .reduce((one, other) => text => one(text) || other(text))

  return { mayMatch, hitsIn }
}
