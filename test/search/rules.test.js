// Each rule that the reference gives for a query, with a case on each side. The cases are in `cases/`.
import { readFileSync } from 'node:fs'
import * as p from 'ponystring'
import { describe, expect, test } from 'vitest'
import { expectMatches, expectOrder, readCase } from './cases/expect.js'
import { FUZZY_RULES, PLAIN_RULES } from './cases/matching.js'
import { KINDS, LISTS, NOTES, ORDER_RULES } from './cases/order.js'
import { decidingRule } from './queryReference.js'

const fuzzy = { fuzzy: true }
const fields = item => item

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
const named = rows => rows.map((row, place) => [row.rule, row, place])

describe('the cases follow the reference', () => {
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
    const rows = [...ORDER_RULES.slice(0, -1), ...KINDS, ...NOTES, ...PLAIN_RULES, ...FUZZY_RULES]
    expect(rows.filter(row => Object.values(row).some(side => side.length === 0))).toEqual([])
  })
})

test.each(named([...PLAIN_RULES, ...FUZZY_RULES]))('matching: %s', (_, row) =>
  expectMatches(p, row),
)

/** The rules that tell each item of a case from the next, by the slow ranking. */
const decidersOf = (each, defaults) => {
  const { query, items, options } = readCase(each, defaults)
  const all = items.map(item => [item].flat())
  return all.slice(1).map((next, place) => decidingRule(query, all[place], next, options))
}

const expectListOrder = each => {
  const { query, items, options } = readCase(each)
  for (const list of [items, items.toReversed()])
    expect(p.rankByQuery(query, { ...options, fields })(list)).toEqual(list)
}

describe.each(named(ORDER_RULES))('order: %s', (_, { decides, leaves }, place) => {
  test.each([...decides, ...leaves].map(each => [each]))('%j', each => {
    const [first] = decidersOf(each)
    if (first === ORDER_RULES.length) expectListOrder(each)
    else expectOrder(p, each)
    for (const rule of decidersOf(each))
      if (decides.includes(each)) expect(rule).toBe(place + 1)
      else expect(rule).toBeGreaterThan(place + 1)
  })
})

describe.each(named(KINDS))('kind: %s', (_, { beats }, place) => {
  test.each(beats.map(each => [each]))('%j', each => expectOrder(p, each, fuzzy))

  test('counts as the typos that the reference says', () => {
    const typos = ['No typo', 'One typo', 'Two typos'].findIndex(count =>
      TABLE[place].includes(count),
    )
    for (const [query, text] of beats) {
      // With no, one and two typos, each rival has worse kinds of hit than the item, over all the words.
      const rivals = [
        'Quick Zip, Quick Jump, Quick Vow',
        'quzpi, Quick Jump, Quick Vow',
        'quzpi, qujmup, Quick Vow',
      ].map(other => [query, other])
      const item = [text, 'quzip qujump quvow']
      const rank = p.rankByQuery(`${query} quzip qujump quvow`, { ...fuzzy, fields })
      expect(rank([...rivals, item]), query).toEqual(rivals.toSpliced(typos, 0, item))
    }
  })
})

test.each(named(NOTES))('order: %s', (_, { holds, stops }) =>
  [...holds, ...stops].forEach(each => expectOrder(p, each)),
)

test.each(LISTS.map(each => [each]))('order: %j', each => expectOrder(p, each))

test.each([
  ['yutb', 'YouTube'],
  ['st petersburg', 'Saint Petersburg'],
  ['mt everest', 'Mount Everest'],
  ['fmt doc', 'Format Document'],
  ['clsall', 'Close All'],
  ['togterm', 'Toggle Terminal'],
  ['USA', 'United States of America'],
  ['u.s.a.', 'United States of America'],
  ['btn/prts', 'parts/Button'],
  ['спб', 'Санкт-Петербург'],
  ['北大', '北京大学'],
  ['d3.js', 'd3js'],
  ['06.12.34.56.78', '0612345678'],
])('each key on the way to %j finds %j', (query, text) => {
  const typed = Array.from(query, (_, last) => query.slice(0, last + 1))
  expect(typed.filter(each => !p.matchesQuery(each, fuzzy)(text))).toEqual([])
})
