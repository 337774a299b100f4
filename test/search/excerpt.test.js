import fc from 'fast-check'
import {
  excerptByQuery,
  graphemeLength,
  graphemes,
  matchesQuery,
  truncateAtWord,
  words,
} from 'ponystring'
import { expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom, thinned, view } from '../support/text.js'
import { slowHits } from './queryReference.js'

const counting = 'One two three four five six seven otter eight nine ten eleven'

test.each([
  ['otter', 19, counting, '…seven otter eight…'],
  ['OTT', 12, counting, '…otter…'],
  ['one', 19, counting, 'One two three four…'],
  ['eleven', 19, counting, '…nine ten eleven'],
  ['fox den', 16, 'A fox ran far away to its old fox den under the hill', '…old fox den…'],
  ['fox den', 12, 'A fox ran far away to its old den', 'A fox ran…'],
  ['nation', 10, 'On internationalization today', '…rnationa…'],
  ['internationalization', 10, 'On internationalization today', '…internat…'],
  ['京都', 8, '私は来年の春に京都へ行く予定です', '…春に京都へ行…'],
  ['b', 7, '👩‍🚒👩‍🚒👩‍🚒 e\u0301 b e\u0301 👩‍🚒👩‍🚒👩‍🚒', '…e\u0301 b e\u0301…'],
  ['art', 16, 'We start early, and then we go to the art room upstairs', '…the art room…'],
  ['art', 16, 'We all start the art room at nine', '…the art room…'],
  ['art go', 16, 'Art is long. Later on we start to go home again', '…we start to go…'],
  ['"old fox"', 14, 'An old dog and a fox met the old fox at noon', '…the old fox…'],
  ['ottre', 19, counting, '…seven otter eight…', { fuzzy: true }],
  // The first of equal stretches wins, and a word counts once however many hits it has.
  ['go a', 3, 'go and', 'go…'],
  ['art a t', 3, 'tea. we', 'te…'],
  ['go a t', 8, 'tea. กำ and, art \u0301a. art', 'tea. กำ…'],
  ['a "art go" t', 7, 'start artand steam art.', '…rt ar…'],
  ['go t', 10, "don'tpartystart ago.", '…tart ago.'],
  // Two words beat one in a better kind of hit, and a hit that cannot fit counts for nothing.
  ['tea artichoke art', 4, '(artart', '…art'],
  ['art artichoke', 4, '(ago ago, artichoke art', '…art'],
  ['t tea', 9, 'the steam a', 'the stea…'],
  // A cut is never inside a grapheme, and an end as short as the ellipsis stays.
  ['น a', 7, '(the ago we, น้ำ ago.', '…น้ำ ago.'],
  ['a', 5, '(weน้ำ a.', '…น้ำ a.'],
  ['a', 5, '(cafe\u0301, tea', '(caf…'],
  ['a', 4, 'a start,', 'a…'],
  ['tea', 7, '(tea) or coffee', '(tea…'],
  ['otter', 2, counting, 'ot'],
  ['otter', 0, counting, ''],
  ['x', 14, 'Fresh bread, daily', 'Fresh bread…'],
  ['', 14, 'Fresh bread, daily', 'Fresh bread…'],
  ['otter', 23, counting, '[…]seven otter eight[…]', { ellipsis: view('[…]') }],
  ['mueller', 9, 'Dort wohnt Müller seit Jahren', '…Müller…', { locale: 'de' }],
])('%j in %i graphemes', (query, max, text, expected, options) =>
  expect(onBoth(excerptByQuery(query, max, options), text)).toBe(expected),
)

test('a text that fits comes back as it is', () => {
  const units = view('e\u0301 b')
  expect(excerptByQuery('b', 3)(units)).toBe(units)
  expect(excerptByQuery('otter', Infinity)(counting)).toBe(counting)
})

test.each(['aaabbcd   .', 'ab東京🇩🇪\u0301\r\n ', 'กำเa  '])(
  'over %j, an excerpt fits, is cut between graphemes, and holds the most words that can fit',
  alphabet => {
    const pieces = [...alphabet]
    const sizes = fc.integer({ min: 3, max: 14 })
    const [queries, texts] = [textFrom(pieces, 5), textFrom(pieces, 40)]
    forAll(queries, sizes, texts, fc.boolean(), (query, max, text, fuzzy) => {
      const excerpt = onBoth(excerptByQuery(query, max, { fuzzy }), text)
      const hits = slowHits(query, text, { fuzzy })
      if (hits.every(({ best }) => best.length === 0)) {
        expect(excerpt).toBe(truncateAtWord(max)(text))
        return
      }
      expect(graphemeLength(excerpt)).toBeLessThanOrEqual(max)

      const cuts = [...graphemes(text)].reduce(
        (all, piece) => [...all, all.at(-1) + piece.length],
        [0],
      )
      const stretches = cuts.flatMap((start, first) =>
        cuts.slice(first, first + max + 1).flatMap((end, size) => {
          const [before, after] = [start > 0 ? '…' : '', end < text.length ? '…' : '']
          if (size + before.length + after.length > max) return []
          const isHeld = hit => start <= hit.start && hit.end <= end
          const countOf = list =>
            new Set(hits.filter(word => word[list].some(isHeld)).map(word => word.id)).size
          return {
            shown: before + text.slice(start, end) + after,
            count: 10 * countOf('shown') + countOf('best'),
          }
        }),
      )
      const most = Math.max(...stretches.map(({ count }) => count))
      expect(stretches.filter(({ count }) => count === most).map(({ shown }) => shown)).toContain(
        excerpt,
      )
    })
  },
)

test('in every language, the excerpt shows a word from late in the text', () => {
  const missed = thinned(languages).filter(language => {
    const text = textOf(language).slice(0, 2000)
    const word = [...words(text)].filter(each => graphemeLength(each) < 30).at(-9)
    const excerpt = excerptByQuery(word, 60)(text)
    return !matchesQuery(word)(excerpt) || graphemeLength(excerpt) > 60
  })
  expect(missed).toEqual([])
})

test('bad arguments are refused at the first call', () => {
  expect(() => excerptByQuery('a')).toThrow(/^excerptByQuery: expected a number/)
  expect(() => excerptByQuery('a', -1)).toThrow(RangeError)
  expect(() => excerptByQuery('a', 9, { ellipsis: 1 })).toThrow(/^excerptByQuery: .*ellipsis/)
})
