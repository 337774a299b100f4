// Each row of docs/migrating.md that claims the same result. Those of the identifier styles,
// deburr, trimChars and pad stand with those functions' own tests.
import { readFileSync } from 'node:fs'
import * as toolkit from 'es-toolkit/string'
import fc from 'fast-check'
import _ from 'lodash'
import lodashStrings from 'lodash/string.js'
import { matchSorter, rankings } from 'match-sorter'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { forAll, textFrom } from '../support/text.js'

const ascii = fc.oneof(fc.string(), textFrom([...'aB1 \n_\'<&"']))
const anyText = textFrom([...'aB \n\u00A0\uFEFF\'<&"éΣß😀', '&amp;'])
const spaced = style => text => p.replaceAll('_', ' ')(style(text))

test('every string function of both has a row', () => {
  const rows = readFileSync('docs/migrating.md', 'utf8')
    .match(/(?<=^\|)[^|]*/gm)
    .join()
  expect(
    [...Object.keys(lodashStrings), ...Object.keys(toolkit)].filter(
      name => !rows.includes(`\`${name}`),
    ),
  ).toEqual([])
})

test.each([
  ['upperFirst', ascii],
  ['lowerFirst', ascii],
  ['capitalize', ascii.map(text => text.replace(/^[^a-z\d]+/i, ''))],
  ['trim', anyText],
  ['trimStart', anyText],
  ['trimEnd', anyText],
  ['escape', anyText, p.escapeHtml],
  ['unescape', anyText.map(_.escape), p.unescapeHtml],
  ['reverseString', anyText, p.reverseCodePoints],
  ['toLower', anyText, p.toLowerCase],
  ['toUpper', anyText, p.toUpperCase],
])('%s', (name, input, ours = p[name]) => {
  const peers = [_[name], toolkit[name]].filter(Boolean)
  expect(peers.length).toBeGreaterThan(0)
  forAll(input, text => peers.every(peer => peer(text) === ours(text)))
})

test('lowerCase and upperCase', () =>
  forAll(
    ascii,
    text =>
      spaced(p.snakeCase)(text) === _.lowerCase(text) &&
      spaced(p.constantCase)(text) === _.upperCase(text),
  ))

test('padding and truncate', () =>
  forAll(ascii, fc.integer({ min: 3, max: 14 }), (text, length) => {
    for (const name of ['pad', 'padStart', 'padEnd'])
      expect(p[name](length, 'xy')(text)).toBe(_[name](text, length, 'xy'))
    expect(p.pad(length, 'xy')(text)).toBe(toolkit.pad(text, length, 'xy'))
    expect(p.truncate(length, { ellipsis: '...' })(text)).toBe(_.truncate(text, { length }))
  }))

test('escapeRegExp', () =>
  forAll(ascii, text =>
    [p.escapeRegExp, _.escapeRegExp].every(escape => new RegExp(`^${escape(text)}$`).test(text)),
  ))

test('where es-toolkit differs', () =>
  expect([toolkit.snakeCase("it's 1st"), toolkit.startCase('NASA')]).toEqual(['it_s_1_st', 'Nasa']))

test("fields finds what match-sorter's keys find", () => {
  const people = [
    { name: 'Bo', home: { city: 'Annecy' }, tags: ['chess'] },
    { name: 'Joanna', home: { city: 'Cork' }, tags: ['chess', 'canoe'] },
    { name: 'Ann', home: { city: 'Köln' }, tags: [] },
  ]
  for (const [keys, fields, query] of [
    [['name', 'home.city'], item => [item.name, item.home.city], 'ann'],
    [['name', 'home.city'], item => [item.name, item.home.city], 'koln'],
    [['name', 'tags'], item => [item.name, ...item.tags], 'canoe'],
  ]) {
    const theirs = matchSorter(people, query, { keys, threshold: rankings.CONTAINS })
    expect(theirs).not.toEqual([])
    expect(p.rankByQuery(query, { fields })(people)).toEqual(theirs)
  }
})

test('only match-sorter finds acronyms and scattered letters, and sorts equal matches', () => {
  const cities = ['New York City', 'New Delhi']
  for (const query of ['nyc', 'nwyrk']) {
    expect(matchSorter(cities, query)).toEqual(['New York City'])
    expect(matchSorter(cities, query, { threshold: rankings.CONTAINS })).toEqual([])
    expect(p.rankByQuery(query)(cities)).toEqual([])
  }
  expect(p.rankByQuery('dehli')(cities)).toEqual([])
  expect(matchSorter(cities, 'new')).toEqual(cities.toReversed())
  expect(p.rankByQuery('new')(cities)).toEqual(cities)
})
