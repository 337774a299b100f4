// How well the fields of an item match a query. The rules are in the comment of `rankByQuery`.

import { cut, unitAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { asString } from '../../../core/write/convert.js'
import { escapePoints } from '../../../core/write/escape.js'
import { endOfGrapheme, keyerFor, Lead, leadOf } from '../finder/keys.js'
import { beginsWord, endsWord, noGaps } from '../finder/wholeWord.js'
import type { Query, Word } from './query.js'
import { type Hit, Hits } from './word.js'

/** What a hit lacks. The lower the sum, the better the hit. */
const enum Flaw {
  NotWhole = 1,
  /** It is inside a word, or runs across a space. */
  Weak = 2,
  Missing = 4,
}

/** Whether a field is the query and nothing else. */
const enum Exact {
  Yes,
  /** With the words in another order, or with punctuation around them. */
  Nearly,
  No,
}

/** Later fields rank alike, so that a score fits in a number. */
const FIELDS = 0x10000

/** A word's hits in one field, and the first of those with the least flaw. */
interface Found {
  readonly text: TextLike
  readonly hits: readonly Hit[]
  readonly best: Hit
  readonly flaw: number
}

const foundIn = (text: TextLike, hits: readonly Hit[]): Found => {
  const gaps = noGaps()
  let best = hits[0]
  let least: number = Flaw.Missing
  for (const hit of hits) {
    const begins = beginsWord(text, hit.start, hit.end, gaps)
    const isWhole = begins && endsWord(text, hit.start, hit.end, gaps)
    const flaw = (begins && !hit.isAcross ? 0 : Flaw.Weak) + (isWhole ? 0 : Flaw.NotWhole)
    if (flaw >= least) continue
    best = hit
    least = flaw
    if (flaw === 0) break
  }
  return { text, hits, best, flaw: least }
}

const better = (one: Found, other: Found): Found => (other.flaw < one.flaw ? other : one)

/** For each word, what was found of it in each field. */
type Table = Found[][]

const rowOf = ({ hitsIn }: Word, fields: readonly TextLike[]): Found[] => {
  const row = new Array<Found>(fields.length)
  for (let field = 0; field < fields.length; field++)
    row[field] = foundIn(fields[field], hitsIn(fields[field], Hits.All))
  return row
}

/** Makes the function that scores an item: the lower the better, and -1 if it does not match. */
export const scorer = (name: string, { settings, words, order }: Query) => {
  const withAccents = { ...settings, ignoreAccents: false }
  const spellings = new Map<string, string>()

  /** A key that keeps accents, and leaves out what a query passes over. */
  const spellingOf = (piece: TextLike): string => {
    const string = asString(piece)
    let spelling = spellings.get(string)
    if (spelling === undefined) {
      const key = settings.fold(name, withAccents, string)
      spelling = escapePoints(name, key, unit => (settings.isSkippable(unit) ? '' : undefined))
      spellings.set(string, spelling)
    }
    return spelling
  }
  const typed = words.map(word => spellingOf(word.typed))

  /** The index after the spaces and punctuation from `index` on. */
  const skipFiller = (text: TextLike, index: number): number => {
    for (let end; index < text.length; index = end) {
      if (leadOf(name, keyerFor(settings), unitAt(text, index)) & Lead.Starter) break
      end = endOfGrapheme(text, index, text.length)
      if (spellingOf(cut(text, index, end)) !== '') break
    }
    return index
  }

  /** The hit that follows `index` with nothing but filler between. */
  const hitAfter = ({ text, hits }: Found, index: number): Hit | undefined => {
    const last = skipFiller(text, index)
    for (const hit of hits) if (hit.start >= index && hit.start <= last) return hit
    return undefined
  }

  /** Whether these words, one after the other, make up their field. */
  const exactnessOf = (sequence: Found[]): Exact => {
    const { text, best } = sequence[0]
    let end = 0
    for (const found of sequence) {
      const hit = hitAfter(found, end)
      if (!hit) return Exact.No
      end = hit.end
    }
    if (skipFiller(text, end) < text.length) return Exact.No
    return best.start === 0 && end === text.length ? Exact.Yes : Exact.Nearly
  }

  const exactnessIn = (table: Table, field: number): Exact => {
    const sequence = order.map(word => table[word][field])
    const asTyped = exactnessOf(sequence)
    if (asTyped !== Exact.No || order.length === 1) return asTyped
    if (sequence.some(({ flaw }) => flaw === Flaw.Missing)) return Exact.No
    sequence.sort((a, b) => a.best.start - b.best.start)
    return Math.max(Exact.Nearly, exactnessOf(sequence))
  }

  const beginsWithHit = (table: Table, field: number): boolean => {
    for (const row of table) if (hitAfter(row[field], 0)) return true
    return false
  }

  return (fields: readonly TextLike[]): number => {
    const table: Table = new Array(words.length)
    let weakWords = 0
    let partWords = 0
    let accents = 0
    let firstField = 0
    for (let word = 0; word < words.length; word++) {
      const row = (table[word] = rowOf(words[word], fields))
      const { text, best, flaw } = row.reduce(better)
      if (flaw === Flaw.Missing) return -1
      if (flaw & Flaw.Weak) weakWords++
      if (flaw & Flaw.NotWhole) partWords++
      if (spellingOf(cut(text, best.start, best.end)) !== typed[word]) accents = 1
      if (word === order[0]) while (row[firstField].flaw > (flaw | Flaw.NotWhole)) firstField++
    }

    let exactness = Exact.No
    let beginsOtherwise = 1
    for (let field = 0; field < fields.length; field++) {
      if (!beginsWithHit(table, field)) continue
      if (field === firstField) beginsOtherwise = 0
      exactness = Math.min(exactness, exactnessIn(table, field))
    }

    // The rules are the digits of one number, each with a radix of its own.
    const radix = words.length + 1
    let score = exactness * radix + weakWords
    score = score * FIELDS + Math.min(firstField, FIELDS - 1)
    score = score * 2 + beginsOtherwise
    score = score * radix + partWords
    return score * 2 + accents
  }
}
