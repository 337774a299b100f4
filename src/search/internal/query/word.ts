// The searches for one word of a query. The comment of the option `fuzzy` has the same conditions.

import { Role, searchRoleOf } from '../../tables/searchRoles.js'
import { withFinalCarried } from '../finder/keyboard.js'
import type { Sieve } from '../finder/sieve.js'
import {
  abbreviationRun,
  BEGINNINGS,
  CAPITAL_INITIALS,
  DROPPED_LETTERS,
  INITIALS,
} from './abbreviations.js'
import { HitKind, type Run, type Search, sieveOfAll, type Word } from './hits.js'
import { type Context, lettersOf } from './letters.js'
import { partsOf, partsRun, unpunctuatedRun, withoutInsideHits } from './parts.js'
import { plainRun, plainSieve } from './plain.js'
import { UMLAUT_MARK } from './queryKeys.js'
import { type FuzzySieves, fuzzySieves } from './sieve/fuzzySieves.js'
import { typoRun, typosAllowed } from './typos.js'

/** How many letters a word must have, or may have, to be found in each way. */
const enum Letters {
  FewestAbbreviated = 2,
  MostInitials = 8,
  /** A shorter part would be inside too many words. */
  FewestInsidePart = 3,
  /** Typos and abbreviations take linear time only while a word's length has a bound. */
  Most = 32,
}

/** One thing that a word may stand for, with what its searches need to know. */
interface Reading extends Context {
  readonly key: string
  readonly letters: readonly number[]
  readonly isPlainest: boolean
  /** These four are the same in each reading of a word. */
  readonly isInCapitals: boolean
  readonly hasPunctuation: boolean
  readonly hasAbbreviations: boolean
  readonly typos: number
  /** What lies between its punctuation. */
  readonly parts: readonly string[]
  /** The searches for those, which only the plainest reading has. They find every reading. */
  readonly partWords: readonly Word[]
  /** Searches that share one of these ask it only once. */
  readonly sieves: FuzzySieves
}

/** Makes a `Search` for each reading that meets its condition. */
interface Row {
  readonly bestKind: HitKind
  readonly when: (reading: Reading) => boolean
  readonly sieve: (reading: Reading) => Sieve
  readonly widerSieve?: keyof FuzzySieves
  readonly run: (reading: Reading) => Run
}

const hasInitials = (reading: Reading): boolean =>
  reading.isPlainest &&
  reading.hasAbbreviations &&
  !reading.hasPunctuation &&
  reading.letters.length <= Letters.MostInitials &&
  reading.letters.every(letter => searchRoleOf(letter) === Role.Letter)

/** In the order of their best kinds. */
const FUZZY_SEARCHES: readonly Row[] = [
  {
    bestKind: HitKind.BeginsWord,
    when: () => true,
    sieve: reading => plainSieve(reading, reading.key),
    widerSieve: 'typos',
    run: reading => plainRun(reading, reading.key),
  },
  {
    bestKind: HitKind.BeginsWord,
    when: reading => hasInitials(reading) && reading.isInCapitals,
    sieve: ({ sieves }) => sieves.initials,
    run: reading => abbreviationRun(reading, reading.letters, CAPITAL_INITIALS),
  },
  {
    bestKind: HitKind.AcrossWords,
    when: hasInitials,
    sieve: ({ sieves }) => sieves.initials,
    widerSieve: 'abbreviations',
    run: reading => abbreviationRun(reading, reading.letters, INITIALS),
  },
  {
    bestKind: HitKind.Beginnings,
    when: ({ hasAbbreviations }) => hasAbbreviations,
    sieve: ({ sieves }) => sieves.abbreviations,
    widerSieve: 'typos',
    run: reading => abbreviationRun(reading, reading.letters, BEGINNINGS),
  },
  {
    bestKind: HitKind.Typo,
    when: ({ typos }) => typos > 0,
    sieve: ({ sieves }) => sieves.typos,
    run: reading => typoRun(reading, reading.letters, reading.typos),
  },
  {
    bestKind: HitKind.Parts,
    when: ({ parts }) => parts.length > 1,
    sieve: reading => plainSieve(reading, reading.parts.join('')),
    run: reading => unpunctuatedRun(reading, reading.parts.join('')),
  },
  {
    bestKind: HitKind.Parts,
    when: ({ partWords }) => partWords.length > 0,
    sieve: ({ partWords }) => sieveOfAll(partWords),
    run: ({ partWords }) => partsRun(partWords),
  },
  {
    bestKind: HitKind.DroppedLetters,
    when: ({ hasAbbreviations }) => hasAbbreviations,
    sieve: ({ sieves }) => sieves.abbreviations,
    run: reading => abbreviationRun(reading, reading.letters, DROPPED_LETTERS),
  },
]

const distinct = (keys: string[]): string[] => Array.from(new Set(keys))

/** What a word may stand for, the plainest first. An umlaut that was typed finds both u and ue. */
const keysOfReadings = (key: string): string[] => {
  const aroundUmlauts = key.split(UMLAUT_MARK)
  const plain = aroundUmlauts.join('')
  return distinct([plain, aroundUmlauts.join('e'), withFinalCarried(plain)])
}

const plainLettersOf = (key: string): number[] => lettersOf(keysOfReadings(key)[0])

const partWord = (context: Context, part: string): Word => {
  const word = fuzzyWord(context, part, false)
  if (plainLettersOf(part).length >= Letters.FewestInsidePart) return word
  return word.map(search => ({ ...search, run: withoutInsideHits(search.run) }))
}

const readingsOf = (context: Context, typedKey: string, isInCapitals: boolean): Reading[] => {
  const plainLetters = plainLettersOf(typedKey)
  const typedParts = partsOf(context.name, typedKey)
  const hasPunctuation = typedParts[0] !== typedKey
  const mayVary =
    plainLetters.length <= Letters.Most &&
    plainLetters.every(letter => searchRoleOf(letter) !== Role.Digit)
  const hasAbbreviations =
    mayVary &&
    plainLetters.length >= Letters.FewestAbbreviated &&
    typedParts.every(part => part.slice(-1) !== '#')
  const typos = mayVary ? typosAllowed(plainLetters) : 0

  return keysOfReadings(typedKey).map((key, place) => {
    const isPlainest = place === 0
    const letters = lettersOf(key)
    return {
      ...context,
      key,
      letters,
      isPlainest,
      isInCapitals,
      hasPunctuation,
      hasAbbreviations,
      typos,
      parts: partsOf(context.name, key),
      partWords:
        isPlainest && hasPunctuation
          ? distinct(typedParts).map(part => partWord(context, part))
          : [],
      sieves: fuzzySieves(context, letters, typos),
    }
  })
}

export const fuzzyWord = (context: Context, key: string, isInCapitals: boolean): Word => {
  const readings = readingsOf(context, key, isInCapitals)
  const searches: Search[] = []
  for (const { bestKind, when, sieve, widerSieve, run } of FUZZY_SEARCHES)
    for (const reading of readings.filter(when))
      searches.push({
        bestKind,
        sieve: sieve(reading),
        widerSieve: widerSieve && reading.sieves[widerSieve],
        run: run(reading),
      })
  return searches
}

/** For a phrase, `key` has `BETWEEN_WORDS`. */
export const plainWord = (context: Context, key: string): Word =>
  keysOfReadings(key).map(reading => ({
    bestKind: HitKind.BeginsWord,
    sieve: plainSieve(context, reading),
    run: plainRun(context, reading),
  }))
