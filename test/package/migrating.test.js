// Each row of docs/migrating.md that claims the same result. Those of the identifier styles,
// deburr, trimChars and pad stand with those functions' own tests.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import * as entities from 'entities'
import * as toolkit from 'es-toolkit/string'
import fc from 'fast-check'
import Fuse from 'fuse.js'
import fuzzysort from 'fuzzysort'
import he from 'he'
import _ from 'lodash'
import lodashStrings from 'lodash/string.js'
import { matchSorter, rankings } from 'match-sorter'
import * as p from 'ponystring'
import * as R from 'ramda'
import removeAccents from 'remove-accents'
import { describe, expect, test } from 'vitest'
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

describe('Ramda and fp-ts-std', () => {
  // Its ES modules load only in a bundler.
  const std = createRequire(import.meta.url)('fp-ts-std/String')
  const [, section] = readFileSync('docs/migrating.md', 'utf8').match(/## From Ramda([^]*?)\n## /)
  const rows = section.match(/^\|.*`.*/gm).map(row =>
    row
      .split('|')
      .slice(1, -1)
      .map(cell => cell.trim().slice(1, -1)),
  )
  const functionIn = (library, code) =>
    new Function('library', 'a', 'b', 'f', `return library.${code}`)(
      library,
      'a',
      '$&B',
      char => char < 'a',
    )
  const text = textFrom([...'aaB1 \n'], 6)

  test.each(rows)('%s and %s are our %s', (ramda, ofStd, ours) => {
    const peers = [ramda && functionIn(R, ramda), ofStd && functionIn(std, ofStd)].filter(Boolean)
    expect(peers).not.toEqual([])
    forAll(ours.startsWith('join') ? fc.array(text) : text, input =>
      peers.every(peer => peer(input) === functionIn(p, ours)(input)),
    )
  })

  test.each(['splitAt(2)', 'surround(a)', 'split(a)', 'test(/B/)', 'trim'])(
    '%s is the same',
    code => {
      const peers = [R, std].filter(peer => code.match(/\w+/)[0] in peer)
      expect(peers).not.toEqual([])
      forAll(text, input => {
        for (const peer of peers)
          expect(functionIn(p, code)(input)).toEqual(functionIn(peer, code)(input))
      })
    },
  )

  test('where they differ', () =>
    expect([R.takeLast(0, 'a'), p.slice(-0)('a'), std.lines('a\n'), p.lines('a\n')]).toEqual([
      '',
      'a',
      ['a', ''],
      ['a'],
    ]))
})

describe('he and entities', () => {
  const markup = textFrom([...'a=;#`é😀\'<>&"', '&amp', '&copy', '&#x80', '&apos;'])

  test('decode as we do', () =>
    forAll(markup, text => {
      expect([he.decode(text), entities.decodeHTML(text)]).toEqual(
        Array(2).fill(p.decodeEntities(text)),
      )
      expect(entities.decodeHTMLAttribute(text)).toBe(p.decodeAttributeEntities(text))
    }))

  test('entities escapes as we do, but for the apostrophe', () =>
    forAll(
      markup,
      text => entities.escapeUTF8(text).replaceAll('&apos;', '&#39;') === p.escapeHtml(text),
    ))

  test('encode the same characters, in other spellings', () => {
    const text = "<é'`"
    expect([he.encode(text), entities.encodeXML(text), p.encodeEntities(text)]).toEqual([
      '&#x3C;&#xE9;&#x27;&#x60;',
      '&lt;&#233;&apos;`',
      '&lt;&#xE9;&#39;`',
    ])
  })
})

test.each([
  ['Crème brûlée, Phở bò', 'Creme brulee, Pho bo', 'Creme brulee, Pho bo'],
  ['й', 'и', 'й'],
  ['Æ', 'AE', 'Ae'],
  ['ß', 'ß', 'ss'],
  ['e\u0301', 'e\u0301', 'e'],
])('remove-accents and deburr, on %s', (text, theirs, ours) =>
  expect([removeAccents(text), p.deburr(text)]).toEqual([theirs, ours]),
)

const people = [
  { name: 'Bo', home: { city: 'Annecy' }, tags: ['chess'] },
  { name: 'Joanna', home: { city: 'Cork' }, tags: ['chess', 'canoe'] },
  { name: 'Ann', home: { city: 'Köln' }, tags: [] },
]
const keys = ['name', 'home.city', 'tags']
const fields = person => [person.name, person.home.city, ...person.tags]
const fuzzy = { fuzzy: true }
const itemsOf = results => results.map(({ item }) => item)

test.each(['ann', 'koln', 'canoe'])('for %s, fields finds what their keys find', query => {
  const found = p.rankByQuery(query, { fields })(people)
  expect(found).not.toEqual([])
  expect(matchSorter(people, query, { keys, threshold: rankings.CONTAINS })).toEqual(found)
  const exactly = { keys, threshold: 0, ignoreLocation: true, ignoreDiacritics: true }
  expect(new Set(itemsOf(new Fuse(people, exactly).search(query)))).toEqual(new Set(found))
  const tags = person => person.tags.join()
  const sorted = fuzzysort.go(query, people, { keys: ['name', 'home.city', tags], threshold: 0 })
  expect(sorted.map(({ obj }) => obj)).toEqual(found)
})

test("the order of the fields does what Fuse's weights do", () => {
  const rows = [
    { name: 'Bo Ek', city: 'Jordan' },
    { name: 'Jordan', city: 'Cork' },
  ]
  for (const [first, second] of [
    ['name', 'city'],
    ['city', 'name'],
  ]) {
    const fuse = new Fuse(rows, { keys: [{ name: first, weight: 2 }, second] })
    const rank = p.rankByQuery('jordan', { fields: row => [row[first], row[second]] })
    expect(rank(rows)).toEqual(itemsOf(fuse.search('jordan')))
  }
})

test('a better match has a higher score, but in Fuse a lower one', () => {
  const texts = ['Settings', 'Reset']
  const scoresBy = {
    ours: texts.map(p.scoreByQuery('set')),
    fuzzysort: texts.map(text => fuzzysort.single('set', text).score),
    fuse: texts.map(text => new Fuse([text], { includeScore: true }).search('set')[0].score),
  }
  expect(Object.values(scoresBy).map(([better, worse]) => better > worse)).toEqual([
    true,
    true,
    false,
  ])
})

test('highlightQuery marks what they mark', () => {
  const pieces = p.highlightQuery('york', fuzzy)('New York')
  const marked = pieces.map(({ text, found }) => (found ? `<b>${text}</b>` : text)).join('')
  expect(marked).toBe(fuzzysort.single('york', 'New York').highlight())
  const [{ matches }] = new Fuse(['New York'], { includeMatches: true }).search('york')
  expect(matches[0].indices).toEqual([[pieces[0].text.length, 7]])
})

test('fuzzy finds abbreviations and typos, and only they find scattered letters', () => {
  const cities = ['New York City', 'New Delhi']
  const found = ['nyc', 'nwyrk', 'dehli', 'ewyrk'].map(query => p.rankByQuery(query, fuzzy)(cities))
  expect(found).toEqual([['New York City'], ['New York City'], ['New Delhi'], []])
  expect(matchSorter(cities, 'ewyrk')).toEqual(['New York City'])
  expect(fuzzysort.single('ewyrk', 'New York City')).not.toBeNull()
})

test('among equal matches we put the shorter first, and match-sorter follows the alphabet', () => {
  const cities = ['New Brunswick', 'New York']
  expect(p.rankByQuery('new')(cities)).toEqual(cities.toReversed())
  expect(matchSorter(cities.toReversed(), 'new')).toEqual(cities)
})
