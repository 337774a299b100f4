// A sieve only saves time, so the search without it gives the same results.
import fc from 'fast-check'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { forSome, scaled, textFrom } from '../support/text.js'
import { replaced, unsieved } from './unsieved.js'

test('the search without sieves has neither kind', () => expect(replaced).toHaveLength(2))

/** Gives how many texts match. The limit lets the floor choose narrower sieves. */
const expectSame = (query, texts, options) => {
  const resultsOf = ({ highlightQuery, rankByQuery }) => ({
    all: rankByQuery(query, options)(texts),
    best: rankByQuery(query, { ...options, limit: 1 })(texts),
    marked: texts.map(highlightQuery(query, options)),
  })
  const expected = resultsOf(unsieved)
  expect(resultsOf(p)).toEqual(expected)
  expect(texts.filter(p.matchesQuery(query, options)).sort()).toEqual(expected.all.sort())
  return expected.all.length
}

/** Each changes the letters of a text at a place, as someone who looks for it might. */
const SLIPS = [
  (letters, place) => letters.toSpliced(place, 1),
  (letters, place) => letters.toSpliced(place, 0, 'x'),
  (letters, place) => letters.toSpliced(place, 1, 'x'),
  (letters, place) => letters.toSpliced(place, 2, letters[place + 1], letters[place]),
  (letters, place) => letters.toSpliced(place, 3),
  (letters, place) => letters.toSpliced(place, 0, '.'),
  (letters, place) => letters.slice(place),
]

test.each([
  ['abcdeAB  .', undefined],
  ['absßﬁiÉ\u0301\u00AD  -', undefined],
  ['abuüÜeä\u0308  .', 'de'],
  ['abIİıi\u0307 ', 'tr'],
  ['абийИЙ\u0306  ', undefined],
  ['고과사삭닭ㄱa  ', undefined],
  ['東京がかカa ・', undefined],
  ['कितर्ा ', undefined],
  ['ab𞤀𞤢😀½\u0140\uFDFA ', undefined],
])('no sieve changes a result over %j', (alphabet, locale) => {
  const texts = fc.array(textFrom([...alphabet], 14), { minLength: 4, maxLength: 4 })
  const slips = fc.array(fc.tuple(fc.constantFrom(...SLIPS), fc.nat(7)), { maxLength: 3 })
  let matches = 0
  forSome(300, texts, slips, (items, made) => {
    const spelled = items[3].normalize('NFD').replaceAll('\u0308', 'e').replaceAll(' ', '')
    const query = made.reduce((letters, [slip, place]) => slip(letters, place), [...spelled])
    matches += expectSame(query.slice(0, 10).join(''), items, { locale, fuzzy: true })
  })
  expect(matches).toBeGreaterThan(scaled(150))
})

test.each([
  ['gtd', 'Go to Definition'],
  ['termnail', 'Terminal'],
  ['서대', '서울 대학교'],
  ['\uFDFAx', '\uFDFA ax'],
])('%j finds %j across the edge of a block of starters', (query, text) => {
  const paddings = [4079, 4090, 4092, 4094, 4095, 4096, 8190]
  const texts = paddings.map(length => `${'1'.repeat(length - 1)} ${text}`)
  expect(expectSame(query, [...texts, '1'.repeat(9000)], { fuzzy: true })).toBe(texts.length)
})
