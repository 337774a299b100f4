// The cases that `rules.test.js` runs leave out no rule of the reference, and stand under the right rule.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readCase } from './cases/expect.js'
import { FUZZY_RULES, PLAIN_RULES } from './cases/matching.js'
import { KINDS, NOTES, ORDER_RULES } from './cases/order.js'
import { decidingRule } from './queryReference.js'

/** The doc comment that has these words, without its stars. */
const commentWith = (file, words) =>
  readFileSync(new URL(`../../src/search/${file}.ts`, import.meta.url), 'utf8')
    .match(/\/\*\*[^]*?\*\//g)
    .find(comment => comment.includes(words))
    .replace(/^ *\* ?/gm, '')

const RANKING = commentWith('rankByQuery', '@example')
const MATCHING = commentWith('matchesQuery', '@example')
const HIGHLIGHTING = commentWith('highlightQuery', '@example')
const FUZZY = commentWith('types', 'As initials')

const itemsOf = (comment, marker) => comment.match(RegExp(`(?<=^${marker} ).+`, 'gm'))
const [, , ...TABLE] = itemsOf(RANKING, '\\|')

test.each([
  ['rule of the order', itemsOf(RANKING, '\\d+\\.'), ORDER_RULES],
  ['kind of hit', TABLE, KINDS],
  ['way to find a word', itemsOf(MATCHING, '-'), PLAIN_RULES],
  ['way to find it with fuzzy', itemsOf(FUZZY, '-'), FUZZY_RULES],
])('each %s has a row, in the same order', (_, items, rows) => {
  const places = items.map(item => rows.findIndex(({ rule }) => item.startsWith(rule)))
  expect(items.filter((_, place) => places[place] < 0)).toEqual([])
  expect(places).toEqual(places.toSorted((a, b) => a - b))
})

test('each row quotes the reference', () => {
  const reference = [RANKING, MATCHING, HIGHLIGHTING, FUZZY].join().replace(/\s+/g, ' ')
  const rows = [...ORDER_RULES, ...KINDS, ...NOTES, ...PLAIN_RULES, ...FUZZY_RULES]
  expect(rows.map(({ rule }) => rule).filter(rule => !reference.includes(rule))).toEqual([])
})

test('each row has both of its sides', () => {
  const rows = [...ORDER_RULES.slice(0, -2), ...KINDS, ...NOTES, ...PLAIN_RULES, ...FUZZY_RULES]
  expect(rows.filter(row => Object.values(row).some(side => side.length === 0))).toEqual([])
})

test('each kind of hit counts as the typos that the reference says', () =>
  expect(KINDS.map(({ typos }) => ['No typo', 'One typo', 'Two typos'][typos])).toEqual(
    TABLE.map(row => row.split('|')[1].trim()),
  ))

/** The rules that tell each item of a case from the next, by the slow ranking. */
const decidersOf = each => {
  const { query, items, options } = readCase(each)
  const all = items.map(item => [item].flat())
  return all.slice(1).map((next, place) => decidingRule(query, all[place], next, options))
}

test.each(ORDER_RULES.map((row, place) => [place + 1, row]))(
  'rule %i decides its cases, and leaves the others to a later rule',
  (number, { decides, leaves }) => {
    expect(decides.filter(each => decidersOf(each).some(rule => rule !== number))).toEqual([])
    expect(leaves.filter(each => decidersOf(each).some(rule => rule <= number))).toEqual([])
  },
)
