// The order of results. The comment of `rankByQuery` has the same rules, in the same order.

import { cut } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { asString } from '../../../core/write/convert.js'
import { NFD } from '../../../normalize/door/forms.js'
import { countGraphemes } from '../../../segment/internal/graphemeMachine.js'
import { foldKey } from '../finder/foldKey.js'
import { type Found, type Hit, HitKind, typosIn } from './hits.js'
import { isCovered, Sequence, sequenceIn } from './placement.js'
import type { Query } from './query.js'
import { speller } from './spelling.js'

/** In what the hits differ from what was typed, as bits. */
const enum Misspelled {
  Not = 0,
  Accents = 1,
  Case = 2,
}

/** An item that has every word of the query. */
export interface Match {
  readonly fields: readonly TextLike[]
  /** What it has of each of the query's `words`. */
  readonly found: readonly Found[]
  /** The place of the first field that has the query's first word, in its best kind of hit. */
  readonly field: number
  /** That field. */
  readonly text: TextLike
  /** The hits that the words take in that field. */
  readonly hits: readonly Hit[]
  /** Whether that field has no letter before the first of them. */
  readonly beginsWithHit: boolean
  /** Two rules need each of these, and the first of them fills it in. */
  size: number | undefined
  misspelled: Misspelled | undefined
}

export interface Rule {
  /** How far a match is from the best. It is a whole number in every rule but the last. */
  readonly flawOf: (match: Match) => number
  /** Greater flaws than this rank alike. */
  readonly worst: number
}

export interface Order {
  /** The first rule that tells two matches apart orders them. */
  readonly rules: readonly Rule[]
  /** The rules whose flaws can be known before an item is searched. */
  readonly fewerTypos: Rule
  readonly betterKinds: Rule
  readonly earlierField: Rule
}

/** How nearly a field is the query, from the best. */
const enum Likeness {
  ButForCase,
  Loosely,
  InAnotherOrder,
  None,
}

/** These keep all rules but the last within the 53 bits of a number, for a query of up to 20 words. */
const enum Most {
  Fields = 0x3ff,
  Graphemes = 0x3ffff,
}

const sumOf = (found: readonly Found[], flawOf: (word: Found) => number): number => {
  let sum = 0
  for (let place = 0; place < found.length; place++) sum += flawOf(found[place])
  return sum
}

/** Latin, Greek, Cyrillic, dashes and curly quotes never join. V8 is slower to search for the rest. */
const NEVER_JOINS = /^[\0-\f\x0e-\u02ff\u0370-\u0482\u2010-\u2027]*$/

/** In graphemes, so that a text is as long in every normal form. The test is quicker than counting. */
const sizeOf = (text: TextLike): number =>
  typeof text === 'string' && NEVER_JOINS.test(text) ? text.length : countGraphemes(text)

const sizeOfField = (match: Match): number => (match.size ??= sizeOf(match.text))

/** The letters of a hit, without those that an abbreviation passes over. */
const lettersIn = (text: TextLike, { start, end, pieces }: Hit): TextLike =>
  pieces?.map(piece => asString(cut(text, piece.start, piece.end))).join('') ??
  cut(text, start, end)

export const orderFor = (query: Query): Order => {
  const { name, settings, words, order } = query
  const caseless = { ...settings, ignoreAccents: false, form: NFD, loose: false }
  const withoutCase = (text: TextLike): string => foldKey(name, caseless, asString(text).trim())
  let caselessQuery: string | undefined
  const spellingOf = speller(query)
  const spellings = query.typed.map(spellingOf)

  const fewerTypos: Rule = {
    flawOf: ({ found }) => sumOf(found, ({ kind }) => typosIn(kind)),
    worst: typosIn(HitKind.TwoTypos) * words.length,
  }

  const betterKinds: Rule = {
    flawOf: ({ found }) => sumOf(found, ({ kind }) => kind),
    worst: HitKind.TwoTypos * words.length,
  }

  const earlierField: Rule = { flawOf: ({ field }) => field, worst: Most.Fields }

  const fieldIsQuery: Rule = {
    flawOf: ({ found, text, hits, beginsWithHit }) => {
      if (!beginsWithHit || hits.length < order.length || !isCovered(query, text, hits))
        return Likeness.None
      caselessQuery ??= withoutCase(query.text)
      if (withoutCase(text) === caselessQuery) return Likeness.ButForCase
      const isAsTyped = sequenceIn(query, found, text) === Sequence.Following
      return isAsTyped ? Likeness.Loosely : Likeness.InAnotherOrder
    },
    worst: Likeness.None,
  }

  const wordsAsTyped: Rule = {
    flawOf: ({ fields, found, hits }) => {
      let best = hits.length < order.length ? Sequence.Other : Sequence.Apart
      for (const text of fields) best = Math.min(best, sequenceIn(query, found, text))
      return best
    },
    worst: Sequence.Other,
  }

  const hitAtStart: Rule = {
    flawOf: ({ beginsWithHit }) => (beginsWithHit ? 0 : 1),
    worst: 1,
  }

  const moreWholeWords: Rule = {
    flawOf: ({ found }) => sumOf(found, ({ whole }) => (whole ? 0 : 1)),
    worst: words.length,
  }

  const misspelledIn = ({ fields, found }: Match): Misspelled => {
    let misspelled = Misspelled.Not
    for (let place = 0; place < found.length; place++) {
      const { field, hit } = found[place].whole ?? found[place].first
      const { accents, capitals } = spellingOf(lettersIn(fields[field], hit))
      if (accents !== spellings[place].accents) misspelled |= Misspelled.Accents
      if (capitals !== spellings[place].capitals) misspelled |= Misspelled.Case
    }
    return misspelled
  }

  const asTyped = (aspect: Misspelled): Rule => ({
    flawOf: match => ((match.misspelled ??= misspelledIn(match)) & aspect ? 1 : 0),
    worst: 1,
  })
  const accentsAsTyped = asTyped(Misspelled.Accents)
  const caseAsTyped = asTyped(Misspelled.Case)
  const hasCapital = spellings.some(({ capitals }) => capitals !== '')

  const shorterField: Rule = { flawOf: sizeOfField, worst: Most.Graphemes }

  // As a share of the field, which takes only as many of the score's last bits as that field needs.
  const earlierHit: Rule = {
    flawOf: match => {
      const { text, hits } = match
      const size = sizeOfField(match)
      return (size === text.length ? hits[0].start : sizeOf(cut(text, 0, hits[0].start))) / size
    },
    worst: 1,
  }

  const rules = [
    fewerTypos,
    betterKinds,
    earlierField,
    fieldIsQuery,
    ...(order.length > 1 ? [wordsAsTyped] : []),
    hitAtStart,
    moreWholeWords,
    accentsAsTyped,
    ...(hasCapital ? [caseAsTyped, shorterField] : [shorterField, caseAsTyped]),
    earlierHit,
  ]
  return { rules, fewerTypos, betterKinds, earlierField }
}
