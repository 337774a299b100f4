import fc from 'fast-check'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forSome, onBoth, scaled, textFrom, thinned } from '../support/text.js'
import { abbreviates, slowQuery, slowRank } from './queryReference.js'

const fuzzy = { fuzzy: true }

/** Words of few letters, so that a query often is a near miss. */
const ALPHABETS = [
  ['abAB', undefined],
  ['aeéÉ1', undefined],
  ['uüeb', 'de'],
  ['иймМ', undefined],
  ['고과사삭', undefined],
  ['東京aあ', undefined],
  ['𞤀𞤢𞤣', undefined],
  ['कितr', undefined],
]

const wordsFrom = (letters, separators, most) =>
  fc
    .array(fc.tuple(textFrom([...letters], 5), fc.constantFrom(...separators)), { maxLength: most })
    .map(words => words.flat().slice(0, -1).join(''))

const expectAgreement = (query, items, options) => {
  const ranking = { ...options, fields: item => item }
  const expected = slowRank(query, items, options)
  expect(p.rankByQuery(query, ranking)(items)).toEqual(expected)
  for (const limit of [1, 2])
    expect(p.rankByQuery(query, { ...ranking, limit })(items)).toEqual(expected.slice(0, limit))
  const scoreOf = p.scoreByQuery(query, ranking)
  const scored = items.filter(item => scoreOf(item) > 0)
  expect(scored.sort((a, b) => scoreOf(b) - scoreOf(a))).toEqual(expected)

  const [[text]] = items
  const ranges = slowQuery(query, text, options)
  const isMatch = ranges.every(each => each.length > 0)
  expect(onBoth(p.matchesQuery(query, options), text)).toBe(isMatch)
  expect(p.scoreByQuery(query, options)(text) > 0).toBe(isMatch)
  const isMarked = index => ranges.flat().some(({ start, end }) => start <= index && index < end)
  const pieces = onBoth(p.highlightQuery(query, options), text)
  expect(pieces.flatMap(piece => Array(piece.text.length).fill(piece.found))).toEqual(
    text.split('').map((_, index) => isMarked(index)),
  )
  return expected.length
}

test.each(ALPHABETS)('all functions agree with the slow rules over %j', (letters, locale) => {
  const item = fc.array(wordsFrom(letters, '   ._', 4), { minLength: 1, maxLength: 2 })
  const queries = wordsFrom(letters, [' ', ' ', '', '.', ' "'], 2)
  let gained = 0
  const check = (query, items) => {
    const [plain, more] = [false, true].map(is =>
      expectAgreement(query, items, { locale, fuzzy: is }),
    )
    expect(more).toBeGreaterThanOrEqual(plain)
    gained += more - plain
  }
  forSome(200, queries, fc.array(item, { minLength: 3, maxLength: 4 }), check)
  expect(gained).toBeGreaterThanOrEqual(scaled(10))
})

/** Some of a text's letters, which often are an abbreviation and often just miss. */
const shortened = (text, keeps) =>
  Array.from(text.replace(/ /g, ''))
    .filter((_, place) => keeps[place % keeps.length])
    .slice(0, 5)
    .join('')

test.each(ALPHABETS)('they agree on abbreviations of a text over %j', (letters, locale) => {
  const texts = fc.array(wordsFrom(letters, '    .#', 6), { minLength: 3, maxLength: 3 })
  const keeps = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 })
  let abbreviated = 0
  const check = (items, kept) => {
    const query = shortened(items[0], [true, ...kept])
    const options = { locale, ...fuzzy }
    expectAgreement(
      query,
      items.map(text => [text]),
      options,
    )
    const typed = Array.from(query, (_, last) =>
      Array.from(query)
        .slice(0, last + 1)
        .join(''),
    )
    const isFound = each => p.matchesQuery(each, options)(items[0])
    // No word begins with a mark or a dot, and one with a digit or a last # has no abbreviations.
    if (!/^[\p{M}.]|[#\d]/u.test(query) && abbreviates(query, items[0], locale))
      expect(typed.filter(each => !isFound(each))).toEqual([])
    abbreviated +=
      p
        .highlightQuery(
          query,
          options,
        )(items[0])
        .filter(({ found }) => found).length > 1
  }
  forSome(100, texts, keeps, check)
  expect(abbreviated).toBeGreaterThanOrEqual(scaled(5))
})

test.each([
  ['abB', undefined],
  ['uüe', 'de'],
  ['고과삭', undefined],
])('they agree on phrases with other spaces over %j', (letters, locale) => {
  const gaps = fc.array(fc.constantFrom('', '', '', ' ', ' ', '.'), { minLength: 6, maxLength: 6 })
  const spellings = fc.array(gaps, { minLength: 5, maxLength: 5 })
  let matches = 0
  const check = (word, after, [typed, ...others]) => {
    const spell = (text, each) => Array.from(text, (char, place) => char + each[place]).join('')
    const items = others.map((each, place) => [spell(letters[0].repeat(place % 2) + word, each)])
    matches += expectAgreement(`"${spell(word, typed)}"${after}`, items, { locale, ...fuzzy })
    expectAgreement(`"${spell(word, typed)}"`, items, { locale })
  }
  const afters = fc.constantFrom('', '.', '?)')
  forSome(100, textFrom([...letters], 5), afters, spellings, check)
  expect(matches).toBeGreaterThanOrEqual(scaled(100))
})

test.each(thinned(['eng', 'deu_1996', 'vie', 'rus', 'arb', 'hin', 'kor']))(
  'in %s, they agree on real words with two letters swapped',
  language => {
    const options = { ...fuzzy, locale: language === 'deu_1996' ? 'de' : undefined }
    const words = textOf(language).split(/\s+/).slice(100, 140)
    const items = words.slice(0, 20).map((word, place) => [`${word} ${words[place + 20]}`])
    const typed = words.filter(word => word.normalize('NFD').length > 5).slice(0, 6)
    const counts = typed.map(word =>
      expectAgreement(word.normalize('NFD').replace(/^(..)(.)(.)/u, '$1$3$2'), items, options),
    )
    expect(counts.filter(Boolean).length).toBeGreaterThan(2)
  },
)
