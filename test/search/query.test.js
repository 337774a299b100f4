import fc from 'fast-check'
import { find, highlightQuery, matchesQuery, searchKey } from 'ponystring'
import { expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll, onBoth, scaled, textFrom, thinned, view } from '../support/text.js'
import { keysOf, shownFor } from './keyboard.js'
import { slowQuery } from './queryReference.js'

const marked = (query, text, options) =>
  onBoth(highlightQuery(view(query), options), text)
    .map(piece => (piece.found ? `[${piece.text}]` : piece.text))
    .join('')

test.each([
  "aab..'’#- ",
  'aaAé\u0301ß s.\u00AD\u200D\n–',
  'uueeüÜ\u0308oö. ',
  '고과삭사닭달가ㄱㄹ. ',
  'ىيیةهأا،\u064E ',
  'a𞤫𞥞𞥟😀½1…. ',
  'aabb  ,;',
  '112½/, ',
  'നൻർര്\u200Dত্ৎ ',
  '東京都aあア・ ',
  'ии\u0306й\u0301\u0323 ',
  'aab""” ,-',
])('both functions agree with a slow search over %j', alphabet => {
  const pieces = [...alphabet]
  let matches = 0
  const locales = fc.constantFrom(undefined, 'de')
  forAll(textFrom(pieces, 4), textFrom(pieces, 20), locales, (query, text, locale) => {
    const hits = slowQuery(query, text, { locale })
    const expected = hits.every(ranges => ranges.length > 0)
    matches += expected && hits.length > 0
    expect(onBoth(matchesQuery(query, { locale }), text)).toBe(expected)
    const highlights = onBoth(highlightQuery(query, { locale }), text)
    expect(highlights.flatMap(piece => Array(piece.text.length).fill(piece.found))).toEqual(
      text
        .split('')
        .map((_, index) => hits.flat().some(({ start, end }) => start <= index && index < end)),
    )
  })
  expect(matches).toBeGreaterThanOrEqual(scaled(100))
})

test('the sieve for short strings agrees with the window, which a view takes', () => {
  const ascii = Array.from({ length: 128 }, (_, unit) => String.fromCharCode(unit))
  for (const locale of [undefined, 'de', 'tr', 'lt'])
    for (const matches of ['ab', ...ascii].map(query => matchesQuery(query, { locale })))
      expect(ascii.filter(char => matches(`a${char}b`) !== matches(view(`a${char}b`)))).toEqual([])
  for (let size = 28; size < 36; size++) {
    const matches = matchesQuery(`${'a'.repeat(size)} bc`)
    const texts = [`b.c ${'A'.repeat(size)}`, `bc ${'a'.repeat(size - 1)}`, `${'a'.repeat(size)}b`]
    expect(texts.map(matches)).toEqual([true, false, false])
  }
})

test('a word of any length skips punctuation, and needs what was typed', () => {
  for (let size = 60; size < 70; size++) {
    const [word, dotted] = ['a'.repeat(size), 'a.'.repeat(size)]
    expect(marked(`${word}#고`, `a.${dotted}#과.`)).toBe(`a.[${dotted}#과].`)
    expect(matchesQuery(`${word}#b`)(`${dotted}b`)).toBe(false)
  }
})

test('every keystroke on the way to a Korean word finds it', () => {
  const syllable = number => String.fromCharCode(0xac00 + number)
  // Each final before each initial, and each vowel.
  const pairs = Array.from(
    { length: 28 * 19 },
    (_, i) => syllable(i) + syllable(Math.floor(i / 28) * 588 + (i % 21) * 28),
  )
  const words = [...new Set(textOf('kor').match(/[가-힣]+/g)), ...pairs]
  const stepsTo = word =>
    Array.from(keysOf(word), (_, last) => shownFor(keysOf(word).slice(0, last + 1)))
  expect(stepsTo('달걀과')).toEqual([
    'ㄷ',
    '다',
    '달',
    '닭',
    '달갸',
    '달걀',
    '달걁',
    '달걀고',
    '달걀과',
  ])
  const missed = thinned(words).flatMap(word =>
    stepsTo(word).filter(step => ![word, word.normalize('NFD')].every(matchesQuery(step))),
  )
  expect(missed).toEqual([])
})

test('in every language, a line is found by its own words in reverse', () => {
  const missed = thinned(languages).filter(language => {
    const line = textOf(language).split('\n').at(-1)
    const words = line.replace(/["“-‟]/g, '').split(' ')
    return !matchesQuery(words.slice(0, 6).reverse().join(' '))(line)
  })
  expect(missed).toEqual([])
})

test('in every language, a long line is found as a phrase', () => {
  const missed = thinned(languages).filter(language => {
    const line = textOf(language).split('\n').at(-1)
    return !matchesQuery(`"${line.replace(/["“-‟]/g, '')}"`)(line)
  })
  expect(missed).toEqual([])
})

test('a query leaves the keys and matches of loose as they are', () => {
  expect(matchesQuery('ü ة ى', { locale: 'de' })('ü ة ى')).toBe(true)
  expect(searchKey({ loose: true, locale: 'de' })('ü ة ى')).toBe('u ة ى')
  expect(find('ob', { loose: true })('O’B')).toBeUndefined()
})

test('queries in different languages do not share their keys', () => {
  // Only Lithuanian drops the dot above a Cyrillic і.
  const matches = locale => matchesQuery('\u0456a', { locale })('\u0456\u0307a')
  expect(['en', 'lt', 'de', 'lt'].map(matches)).toEqual([false, true, false, true])
})

test('bad arguments are refused at the first call', () => {
  expect(() => matchesQuery('a', { loose: true })).toThrow(/^matchesQuery: .*"loose"/)
  expect(() => highlightQuery('', { locale: 'de_DE' })).toThrow(RangeError)
  expect(() => matchesQuery('a', 'text')).toThrow(TypeError)
  expect(() => matchesQuery('')(null)).toThrow(/^matchesQuery: expected a string/)
})
