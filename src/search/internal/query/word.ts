// The searches for one word of a query.

import { escapePoints } from '../../../core/write/escape.js'
import { Role, searchRoleOf } from '../../tables/searchRoles.js'
import { withFinalCarried } from '../finder/keyboard.js'
import { GO_ON, scannerOf } from '../finder/scanner.js'
import { beginsWord, noGaps } from '../finder/wholeWord.js'
import {
  abbreviationSearch,
  BEGINNINGS,
  CAPITAL_INITIALS,
  DROPPED_LETTERS,
  INITIALS,
  type Style,
} from './abbreviations.js'
import { eachHit, findAllBest, HitKind, mayHave, type Search, typosIn, type Word } from './hits.js'
import { endsWordOrHump, type Context, lettersOf, beginsWordOrHump } from './letters.js'
import { BETWEEN_WORDS, spacingFor } from './phrase.js'
import { isFiller, UMLAUT_MARK } from './queryKeys.js'
import { LONGEST, queryMatcher } from './queryMatcher.js'
import { typosAllowed, typoSearch } from './typos.js'

/** How many letters a word must have, or may have, to be found in each way. */
const enum Letters {
  /** Initials need as many. */
  FewestBeginnings = 2,
  MostInitials = 8,
  FewestWithDrops = 3,
  /** A shorter part would be inside too many words. */
  FewestInsidePart = 3,
  /** Typos and abbreviations take linear time only while a word's length has a bound. */
  Most = 32,
}

const distinct = (keys: string[]): string[] => Array.from(new Set(keys))

/** What a word may stand for, the plainest first. An umlaut that was typed finds both u and ue. */
const readingsOf = (key: string): string[] => {
  const aroundUmlauts = key.split(UMLAUT_MARK)
  const plain = aroundUmlauts.join('')
  return distinct([plain, aroundUmlauts.join('e'), withFinalCarried(plain)])
}

/** Finds a reading as it was typed. A hit across a space that was not typed must begin a word. */
const plainSearch = (context: Context, reading: string): Search => {
  const { name, settings } = context
  const pattern = reading.split(BETWEEN_WORDS).join('')
  const { mayMatch, scan } = scannerOf(name, settings, queryMatcher(pattern, settings))
  const isPhrase = pattern !== reading
  // To read each hit again takes linear time only while a phrase's length has a bound. The key of a
  // ligature such as U+FDFA has spaces of its own.
  const takesAnySpaces = (isPhrase && pattern.length > LONGEST) || pattern.indexOf(' ') >= 0
  const spacingOf = isPhrase && !takesAnySpaces ? spacingFor(context, reading) : undefined
  return {
    bestKind: HitKind.BeginsWord,
    mayMatch,
    run: (text, visit) => {
      const gaps = noGaps()
      scan(text, 0, (start, end, hasSpace) => {
        const spacing = spacingOf?.(text, start, end)
        const isAcross = hasSpace && (spacing ? spacing.isAcross : !takesAnySpaces)
        const begins = (isAcross ? beginsWord : beginsWordOrHump)(text, start, end, gaps)
        if (isAcross && !begins) return GO_ON
        let kind = begins ? HitKind.BeginsWord : HitKind.InsideWord
        if (isAcross) kind = HitKind.AcrossWords
        if (spacing?.isJoined) kind = HitKind.Joined
        const isWhole = begins && endsWordOrHump(text, start, end, gaps)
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

const withoutInsideHits = (search: Search): Search => ({
  ...search,
  run: (text, visit) => search.run(text, hit => hit.kind !== HitKind.InsideWord && visit(hit)),
})

/** A run of letters, with the number signs that end it. */
const PART = /[^ #]+(?:#+(?![^ ]))?/g

/** What lies between the punctuation of a key. A + is no punctuation, so C++ stays whole as C# does. */
const partsOf = (name: string, key: string): string[] => {
  const spaced = escapePoints(name, key, unit =>
    isFiller(unit) && unit !== 0x23 ? ' ' : undefined,
  )
  return distinct(spaced.match(PART) ?? [])
}

const partWord = (context: Context, part: string): Word => {
  const word = fuzzyWord(context, part, false)
  const isShort = lettersOf(readingsOf(part)[0]).length < Letters.FewestInsidePart
  return isShort ? word.map(withoutInsideHits) : word
}

/** For a phrase, `key` has `BETWEEN_WORDS`. */
export const plainWord = (context: Context, key: string): Search[] =>
  readingsOf(key).map(reading => plainSearch(context, reading))

export const fuzzyWord = (context: Context, key: string, isInCapitals: boolean): Word => {
  const readings = readingsOf(key).map(lettersOf)
  const [letters] = readings
  const roles = letters.map(searchRoleOf)
  const parts = partsOf(context.name, key)
  const hasParts = parts.length > 0 && parts[0] !== key

  const mayVary = letters.length <= Letters.Most && roles.indexOf(Role.Digit) < 0
  const typos = mayVary ? typosAllowed(letters) : 0
  const mayBeShort = mayVary && parts.every(part => part.slice(-1) !== '#')
  const hasBeginnings = mayBeShort && letters.length >= Letters.FewestBeginnings
  const hasDrops = mayBeShort && letters.length >= Letters.FewestWithDrops
  const hasInitials =
    hasBeginnings &&
    !hasParts &&
    letters.length <= Letters.MostInitials &&
    roles.every(role => role === Role.Letter)

  const searches: Search[] = []
  const add = (search: Search, sievedWith?: HitKind): void => {
    searches.push({ ...search, sievedWith })
  }
  const abbreviate = (style: Style, reading: number[], sievedWith?: HitKind): void =>
    add(abbreviationSearch(context, reading, style), sievedWith)
  const withTypos = typos > 0 ? HitKind.Typo : undefined

  for (const search of plainWord(context, key)) add(search, withTypos)
  if (hasInitials && isInCapitals) abbreviate(CAPITAL_INITIALS, letters, HitKind.AcrossWords)
  if (hasInitials) abbreviate(INITIALS, letters, HitKind.Beginnings)
  if (hasBeginnings) for (const reading of readings) abbreviate(BEGINNINGS, reading, withTypos)
  if (typos > 0) for (const reading of readings) add(typoSearch(context, reading, typos))
  if (hasParts) add(partsSearch(parts.map(part => partWord(context, part))))
  if (hasDrops)
    for (const reading of readings) abbreviate(DROPPED_LETTERS, reading, HitKind.Beginnings)
  return searches
}
