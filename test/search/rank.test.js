import fc from 'fast-check'
import { highlightQuery, matchesQuery, rankByQuery, scoreByQuery } from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, scaled, textFrom, thinned, view } from '../support/text.js'
import { slowRank } from './queryReference.js'

const own = { fields: item => item }

test('equal matches keep the order of the list, and limit keeps the best', () => {
  const items = ['Steam', 'Tea b', 'Tea a', 'Tea c', 'Tea']
  expect(rankByQuery('tea', { limit: 3 })(items)).toEqual(['Tea', 'Tea b', 'Tea a'])
  expect(rankByQuery('tea', { limit: 0 })(items)).toEqual([])
  expect(rankByQuery('tea', { limit: 1.5 })(new Set(items))).toEqual(['Tea'])
  expect(rankByQuery(' , ', { limit: 2 })(items)).toEqual(['Steam', 'Tea b'])
  expect(rankByQuery('')(items)).not.toBe(items)
})

test('each word may be in any field, and never spans two', () => {
  const people = [
    ['Joanna', 'x@example.com'],
    ['Bo Ek', 'ann@example.com', undefined],
    ['Lee Ann', null],
    [],
  ]
  const namesFor = query => rankByQuery(query, own)(people).map(([name]) => name)
  expect(namesFor('ann')).toEqual(['Lee Ann', 'Bo Ek', 'Joanna'])
  expect(namesFor('bo ann')).toEqual(['Bo Ek'])
  expect(namesFor('"bo ek" ann')).toEqual(['Bo Ek'])
  expect(namesFor('"ek ann"')).toEqual([])
  expect(namesFor('ekann')).toEqual([])
  expect(namesFor('')).toHaveLength(4)
  expect(rankByQuery('a', own)([null, 'ba', undefined, 'a'])).toEqual(['a', 'ba'])
})

test.each([
  ['aab  .', undefined],
  ['aeéèb ,-', undefined],
  ['aAbB _"', undefined],
  ['uüe  .', 'de'],
  ['고과사삭  ', undefined],
  ['東京aあ ・', undefined],
  ['иийм  .', undefined],
])('the order agrees with a slow ranking over %j', (alphabet, locale) => {
  const pieces = [...alphabet]
  const item = fc.array(textFrom(pieces, 6), { minLength: 1, maxLength: 2 })
  let reordered = 0
  forAll(textFrom(pieces, 3), fc.array(item, { minLength: 4, maxLength: 6 }), (query, items) => {
    const expected = slowRank(query, items, { locale })
    expect(rankByQuery(query, { ...own, locale })(items)).toEqual(expected)
    reordered += String(expected) !== String(items.filter(each => expected.includes(each)))
  })
  expect(reordered).toBeGreaterThanOrEqual(scaled(50))
})

test.each(thinned(['eng', 'vie', 'rus', 'arb', 'hin', 'kor', 'jpn', 'tha']))(
  'in %s, ranking, filtering and highlighting agree on what matches',
  language => {
    const phrases = textOf(language)
      .match(/\S[^\n]{2,15}/gu)
      .slice(0, 60)
    for (const query of phrases.slice(0, 8).map(phrase =>
      phrase
        .split(/[\s\p{P}]/u)
        .find(Boolean)
        .slice(0, 3),
    )) {
      const ranked = rankByQuery(query)(phrases)
      const isMarked = text => highlightQuery(query)(text).some(piece => piece.found)
      expect(ranked).toEqual(
        slowRank(
          query,
          phrases.map(text => [text]),
        ).flat(),
      )
      expect(ranked.toSorted()).toEqual(phrases.filter(matchesQuery(query)).sort())
      expect(ranked.toSorted()).toEqual(phrases.filter(isMarked).sort())
    }
  },
)

test('fields may rank with the same prepared query', () => {
  const rank = rankByQuery('a', { fields: item => (Array.isArray(item) ? rank(item)[0] : item) })
  expect(rank([['ba'], ['x'], ['ba', 'a']])).toEqual([['ba', 'a'], ['ba']])
})

test('fields past the first 1,023 rank alike, and are searched under a limit too', () => {
  const at = (place, text) => [...Array(place).fill(''), text]
  const rows = [at(1022, 'Old tea'), at(3000, 'Tea'), at(1023, 'Tea pot'), ['Steam']]
  const placesOf = (list, limit) =>
    rankByQuery('tea', { ...own, limit })(list).map(row => rows.indexOf(row))
  expect(placesOf(rows.toReversed())).toEqual([0, 1, 2, 3])
  expect(placesOf([rows[3], rows[1]], 1)).toEqual([1])
  expect(placesOf([rows[2], rows[1]], 1)).toEqual([1])
})

test('a finite number or a bigint in a field counts as its digits', () => {
  const rows = [['Mo', 7], ['Al', 1.42], ['Bo', 42], [420n], 0]
  expect(rankByQuery('42', own)(rows)).toEqual([[420n], ['Bo', 42], ['Al', 1.42]])
  expect(rankByQuery('0', own)(rows)).toEqual([0, [420n]])
})

test('a score is 0 for no match, 1 for a blank query, and otherwise between them', () => {
  const [best, next, none] = ['Settings', view('Reset Zoom'), 'Quit'].map(scoreByQuery('set'))
  expect([best <= 1, best > next, next > 0, none]).toEqual([true, true, true, 0])
  expect(['', 'a'].map(scoreByQuery(' '))).toEqual([1, 1])
  expect(scoreByQuery('', own)([])).toBe(1)
})

test('the place of a hit counts in a long field, and in a query of several words', () => {
  const placed = (query, before, after) => `${'. '.repeat(before)}x ${query}${' x'.repeat(after)}`
  for (const [query, size] of [
    ['red', 1000],
    ['big red old fox', 30],
  ]) {
    const texts = Array.from({ length: size }, (_, place) => placed(query, place, size - place))
    expect(rankByQuery(query, { fuzzy: true })(texts.toReversed())).toEqual(texts)
  }
})

test('the length of a field still counts in a query of 20 words', () => {
  const query = Array.from('abcdefghijklmnopqrst').join(' ')
  const score = scoreByQuery(query)
  expect(score(`${query} x`)).toBeGreaterThan(score(`${query} xx`))
})

test('a field of the wrong type is refused with its place and the index of its item', () => {
  const atOne = /^rankByQuery: .* at index 1, got /
  expect(() => rankByQuery('a')(['a', null])).toThrow(atOne)
  expect(() => rankByQuery('a')(['a', 7])).toThrow(atOne)
  expect(() => rankByQuery('a')(['a', { name: 'a' }])).toThrow(atOne)
  expect(() => rankByQuery('', own)(['a', true])).toThrow(atOne)
  expect(() => rankByQuery('a', own)(['a', ['a', 'b', ['a']]])).toThrow(
    /^rankByQuery: .* in field 2 of the item at index 1, got Array$/,
  )
  for (const field of [NaN, Infinity, new Date()])
    expect(() => rankByQuery('a', { ...own, limit: 1 })(['a', ['a', field]])).toThrow(TypeError)
  expect(() => scoreByQuery('a', own)(['a', {}])).toThrow(/^scoreByQuery: .* field 1 of the item, /)
  expect(() => scoreByQuery('a', { limit: 1 })).toThrow(/^scoreByQuery: .*"limit"/)
})

test('other bad arguments are refused', () => {
  expect(() => rankByQuery('a', { limit: -1 })).toThrow(RangeError)
  expect(() => rankByQuery('a', { limit: NaN })).toThrow(RangeError)
  expect(() => rankByQuery('a', { keys: ['name'] })).toThrow(/^rankByQuery: .*fields.*"keys"/)
  expect(() => rankByQuery('a', ['a'])).toThrow(/rankByQuery\(\.\.\.\)\(items\)/)
  expect(() => rankByQuery('a')('abc')).toThrow(TypeError)
  expect(() => rankByQuery('a')(view('abc'))).toThrow(TypeError)
})
