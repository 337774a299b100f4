import type { TextLike, TextRange } from '../../../core/types.js'
import type { Sieve } from '../finder/sieve.js'

/** The kinds of hit, from the best. */
export const enum HitKind {
  BeginsWord,
  /** It begins a word and runs across a space, or it is the initials of several words. */
  AcrossWords,
  InsideWord,
  /** The beginnings of several words. */
  Beginnings,
  /** A phrase without one of its spaces. It has no beginnings, so it takes their rank. */
  Joined = Beginnings,
  Typo,
  /** The parts of a word are found, but with other punctuation. */
  Parts,
  DroppedLetters,
  TwoTypos,
}

export const typosIn = (kind: HitKind): number =>
  kind < HitKind.Typo ? 0 : kind < HitKind.TwoTypos ? 1 : 2

export interface Hit extends TextRange {
  readonly kind: HitKind
  /** Whether it both begins and ends a word. */
  readonly isWhole: boolean
  /** The runs of letters that it consists of, if it is initials or an abbreviation. */
  readonly pieces?: readonly TextRange[]
}

/** Gets a hit, and returns true to end the search. It must not start another search. */
export type VisitHit = (hit: Hit) => boolean

/** Visits the hits in a checked text. It keeps no hit, since a text may have millions. */
export type Run = (text: TextLike, visit: VisitHit) => void

/** One way to look for a word of a query. */
export interface Search {
  /** None of its hits is better than this. */
  readonly bestKind: HitKind
  readonly sieve: Sieve
  /** The sieve of another search, which also passes every text in which this one finds a hit. */
  readonly widerSieve?: Sieve
  readonly run: Run
}

/** A word of a query is the searches for it, in the order of their best kinds. */
export type Word = readonly Search[]

/** Passes every text that has a hit of the word no worse than `worst`, and asks as few sieves as it can. */
export const sieveOf = (word: Word, worst: HitKind): Sieve => {
  const searches = word.filter(({ bestKind }) => bestKind <= worst)
  const sieves = new Set(searches.map(({ sieve }) => sieve))
  // A wider sieve belongs to a later search, so it is still in the set when it is looked for.
  for (const { sieve, widerSieve } of searches)
    if (widerSieve && sieves.has(widerSieve)) sieves.delete(sieve)
  return Array.from(sieves).reduce((first, second) => text => first(text) || second(text))
}

/** Passes every text that has a hit of each word. */
export const sieveOfAll = (words: readonly Word[]): Sieve => {
  const sieves = words.map(word => sieveOf(word, HitKind.TwoTypos))
  return text => {
    for (let place = 0; place < sieves.length; place++) if (!sieves[place](text)) return false
    return true
  }
}

export const hasHit = (word: Word, text: TextLike): boolean => {
  let isFound = false
  for (const { sieve, run } of word) if (!isFound && sieve(text)) run(text, () => (isFound = true))
  return isFound
}

export const eachHit = (word: Word, text: TextLike, kind: HitKind, visit: VisitHit): void => {
  for (const { bestKind, sieve, run } of word)
    if (bestKind <= kind && sieve(text)) run(text, hit => hit.kind === kind && visit(hit))
}

interface FieldHit {
  readonly field: number
  readonly hit: Hit
}

/** What the fields of an item have of a word, in the best kind of hit that they have. */
export interface Found {
  readonly kind: HitKind
  first: FieldHit
  /** The first hit that is a whole word, if there is one. */
  whole?: FieldHit
}

const isBefore = (field: number, hit: Hit, other: FieldHit): boolean =>
  field < other.field || (field === other.field && hit.start < other.hit.start)

/** Looks for a worse kind of hit only if no field has a better one, and for none past `worst`. */
export const findBest = (
  word: Word,
  fields: readonly TextLike[],
  worst: HitKind = HitKind.TwoTypos,
): Found | undefined => {
  let found: Found | undefined
  let field = 0
  /** The kind in which a whole word ends the search under way, since it can find nothing better. */
  let bestKind = HitKind.BeginsWord
  let isSettled = false

  const visit: VisitHit = hit => {
    if (hit.kind > worst) return false
    worst = hit.kind
    if (found?.kind !== worst) found = { kind: worst, first: { field, hit }, whole: undefined }
    else if (isBefore(field, hit, found.first)) found.first = { field, hit }
    if (!hit.isWhole) return false
    if (!found.whole || isBefore(field, hit, found.whole)) found.whole = { field, hit }
    isSettled = worst === bestKind
    return isSettled
  }

  // The caller has asked the sieves, but not which of them said "may".
  const isSieved = word.length === 1 && fields.length === 1
  for (const search of word) {
    bestKind = search.bestKind
    isSettled = bestKind > worst
    for (field = 0; field < fields.length && !isSettled; field++)
      if (isSieved || search.sieve(fields[field])) search.run(fields[field], visit)
  }
  return found
}

/** The same for each of several words, or `undefined` if one is missing. */
export const findAllBest = (
  words: readonly Word[],
  fields: readonly TextLike[],
  worst?: HitKind,
): Found[] | undefined => {
  const all = new Array<Found>(words.length)
  for (let place = 0; place < words.length; place++) {
    const found = findBest(words[place], fields, worst)
    if (!found) return undefined
    all[place] = found
  }
  return all
}
