import fc from 'fast-check'
import { highlightQuery, matchesQuery, rankByQuery } from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, string, textFrom, view } from '../support/text.js'
import { slowRank } from './queryReference.js'

const own = { fields: item => item }

test.each([
  ['tea', 'TEA', 'Tea time', 'Teapot', 'Oat tea', 'Steam'],
  ['ann', 'Ann', 'Ann Lee', 'Anna Berg', 'Lee Ann', 'Lee Anna', 'Joanna Hartmann'],
  ['côte', 'côte', 'cote', 'Côte d’Ivoire', 'Cote Rotie'],
  ['cote', 'cote', 'co\u0302te'],
  ['c', 'C', 'C#', 'C sharp', 'Cobol'],
  ['usa', 'U.S.A.', 'USA Today'],
  ['ann lee', 'Ann Lee', 'Lee, Ann', 'Ann Lee Jones', 'Anna Leeds', 'Joanna Lee'],
  ['Lee, Mary Ann', 'Mary Ann Lee', 'Mary Ann Lee Jones'],
  ['bora bora', 'Bora Bora', 'Bora'],
  ['maryann', 'Mary Ann', 'Maryanne Lee', 'Mary Ann Lee', 'Mary Anne'],
  ['tea', '“Tea” time', 'Oat tea'],
  ['京都', '京都', '京都府', '東京都'],
  ['하', '하', '하늘', '한국', '은하'],
  ['мир', 'Мир', 'Мирный', 'Новый мир', 'Владимир'],
])('%j puts the best match first', (query, ...expected) => {
  const rank = rankByQuery(query)
  expect(rank(expected)).toEqual(expected)
  expect(rank(Object.freeze([...expected, 'xyz'].reverse()))).toEqual(expected)
  expect(rank(expected.toReversed().map(view)).map(string)).toEqual(expected)
})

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
  expect(namesFor('ekann')).toEqual([])
  expect(namesFor('')).toHaveLength(4)
  expect(rankByQuery('a', own)([null, 'ba', undefined, 'a'])).toEqual(['a', 'ba'])
})

test.each([
  ['aab  .', undefined],
  ['aeéèb ,-', undefined],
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
  expect(reordered).toBeGreaterThan(50)
})

test.each(['eng', 'vie', 'rus', 'arb', 'hin', 'kor', 'jpn', 'tha'])(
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

test('a field of the wrong type is refused with the index of its item', () => {
  const atOne = /^rankByQuery: .* at index 1, got /
  expect(() => rankByQuery('a')(['a', null])).toThrow(atOne)
  expect(() => rankByQuery('a')(['a', { name: 'a' }])).toThrow(atOne)
  expect(() => rankByQuery('', own)(['a', 7])).toThrow(atOne)
  expect(() => rankByQuery('a', own)(['a', ['a', ['a']]])).toThrow(atOne)
  expect(() => rankByQuery('a', own)(['a', ['a', 7]])).toThrow(TypeError)
})

test('other bad arguments are refused', () => {
  expect(() => rankByQuery('a', { limit: -1 })).toThrow(RangeError)
  expect(() => rankByQuery('a', { limit: NaN })).toThrow(RangeError)
  expect(() => rankByQuery('a', { keys: ['name'] })).toThrow(/^rankByQuery: .*fields.*"keys"/)
  expect(() => rankByQuery('a', ['a'])).toThrow(/rankByQuery\(\.\.\.\)\(items\)/)
  expect(() => rankByQuery('a')('abc')).toThrow(TypeError)
  expect(() => rankByQuery('a')(view('abc'))).toThrow(TypeError)
})
