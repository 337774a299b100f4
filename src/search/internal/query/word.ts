// The searches for one word of a query.

import { escapePoints } from '../../../core/write/escape.js'
import { withFinalCarried } from '../finder/keyboard.js'
import { GO_ON, scannerOf } from '../finder/scanner.js'
import { beginsWord, noGaps } from '../finder/wholeWord.js'
import { eachHit, findAllBest, HitKind, mayHave, type Search, typosIn, type Word } from './hits.js'
import { initialsSearch, mayBeInitials } from './initials.js'
import { closesWord, type Context, lettersOf, opensWord } from './letters.js'
import { isFiller, UMLAUT_MARK } from './queryKeys.js'
import { queryMatcher } from './queryMatcher.js'
import { typosAllowed, typoSearch } from './typos.js'

const distinct = (keys: string[]): string[] => Array.from(new Set(keys))

/** What a word may stand for, the plainest first. An umlaut that was typed finds both u and ue. */
const readingsOf = (key: string): string[] => {
  const aroundUmlauts = key.split(UMLAUT_MARK)
  const plain = aroundUmlauts.join('')
  return distinct([plain, aroundUmlauts.join('e'), withFinalCarried(plain)])
}

/** Finds a reading as it was typed. A hit across a space must begin a word, unless `isSpaced`. */
const plainSearch = ({ name, settings }: Context, reading: string, isSpaced: boolean): Search => {
  const { mayMatch, scan } = scannerOf(name, settings, queryMatcher(reading, settings))
  return {
    bestKind: HitKind.BeginsWord,
    mayMatch,
    run: (text, visit) => {
      const gaps = noGaps()
      scan(text, 0, (start, end, hasSpace) => {
        const isAcross = hasSpace && !isSpaced
        const begins = (isAcross ? beginsWord : opensWord)(text, start, end, gaps)
        if (isAcross && !begins) return GO_ON
        const kindWithin = begins ? HitKind.BeginsWord : HitKind.InsideWord
        const kind = isAcross ? HitKind.AcrossWords : kindWithin
        const isWhole = begins && closesWord(text, start, end, gaps)
        return visit({ start, end, kind, isWhole }) ? text.length : GO_ON
      })
    },
  }
}

/** Finds the best hits of each part, in a text that has all the parts. */
const partsSearch = (parts: readonly Word[]): Search => ({
  bestKind: HitKind.Parts,
  mayMatch: text => parts.every(part => mayHave(part, text, HitKind.TwoTypos)),
  run: (text, visit) => {
    const found = findAllBest(parts, [text])
    if (!found) return
    const kind = found.some(part => typosIn(part.kind) > 0) ? HitKind.TwoTypos : HitKind.Parts
    const isWhole = found.every(part => part.whole)
    parts.forEach((part, place) =>
      eachHit(part, text, found[place].kind, hit => visit({ ...hit, kind, isWhole })),
    )
  },
})

export const plainWord = (context: Context, key: string, isPhrase: boolean): Search[] => {
  // The key of a ligature such as U+FDFA has spaces of its own.
  const isSpaced = isPhrase || key.indexOf(' ') >= 0
  return readingsOf(key).map(reading => plainSearch(context, reading, isSpaced))
}

export const fuzzyWord = (context: Context, key: string): Word => {
  const readings = readingsOf(key).map(lettersOf)
  const [letters] = readings
  const typos = typosAllowed(letters)
  const spaced = escapePoints(context.name, key, unit => (isFiller(unit) ? ' ' : undefined))
  const hasPunctuation = spaced.indexOf(' ') >= 0

  const plain = plainWord(context, key, false)
  const searches: Search[] = plain.map(search => ({ ...search, isWithinTypos: typos > 0 }))
  if (!hasPunctuation && mayBeInitials(letters)) searches.push(initialsSearch(context, letters))
  if (typos > 0) searches.push(...readings.map(reading => typoSearch(context, reading, typos)))
  if (hasPunctuation && letters.length > 0) {
    const parts = distinct(spaced.split(' ').filter(Boolean))
    searches.push(partsSearch(parts.map(part => fuzzyWord(context, part))))
  }
  return searches
}
