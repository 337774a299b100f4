import type { TextLike, TextRange } from '../../../core/types.js'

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

/** One way to look for a word of a query. It keeps no hit, since a text may have millions. */
export interface Search {
  /** None of its hits is better than this. */
  readonly bestKind: HitKind
  /** A quick "no" for most names in a list. */
  readonly mayMatch: (text: TextLike) => boolean
  /** The kind of another search of the word, whose sieve passes every text that this one finds. */
  readonly sievedWith?: HitKind
  /** Visits the hits in a checked text. */
  readonly run: (text: TextLike, visit: VisitHit) => void
}

/** A word of a query is the searches for it, in the order of their best kinds. */
export type Word = readonly Search[]

/** Whether the text may have a hit of the word that is no worse than `worst`. */
export const mayHave = (word: Word, text: TextLike, worst: HitKind): boolean => {
  for (let place = 0; place < word.length && word[place].bestKind <= worst; place++) {
    const { mayMatch, sievedWith } = word[place]
    if ((sievedWith === undefined || sievedWith > worst) && mayMatch(text)) return true
  }
  return false
}

export const hasHit = (word: Word, text: TextLike): boolean => {
  let isFound = false
  for (const { mayMatch, run } of word)
    if (!isFound && mayMatch(text)) run(text, () => (isFound = true))
  return isFound
}

export const eachHit = (word: Word, text: TextLike, kind: HitKind, visit: VisitHit): void => {
  for (const { bestKind, mayMatch, run } of word)
    if (bestKind <= kind && mayMatch(text)) run(text, hit => hit.kind === kind && visit(hit))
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
      if (isSieved || search.mayMatch(fields[field])) search.run(fields[field], visit)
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
