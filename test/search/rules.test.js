// Each rule that the reference gives for a query, with a case on each side. The cases are in `cases/`.
import * as p from 'ponystring'
import { describe, expect, test } from 'vitest'
import { expectMatches, expectOrder, readCase } from './cases/expect.js'
import { FUZZY_RULES, PLAIN_RULES } from './cases/matching.js'
import { KINDS, LISTS, NOTES, ORDER_RULES } from './cases/order.js'

const fuzzy = { fuzzy: true }
const fields = item => item

const named = rows => rows.map(row => [row.rule, row])

test.each(named([...PLAIN_RULES, ...FUZZY_RULES]))('matching: %s', (_, row) =>
  expectMatches(p, row),
)

describe.each(named(ORDER_RULES.slice(0, -1)))('order: %s', (_, { decides, leaves }) =>
  test.each([...decides, ...leaves].map(each => [each]))('%j', each => expectOrder(p, each)),
)

describe.each(named(ORDER_RULES.slice(-1)))('order: %s', (_, { decides }) =>
  test.each(decides.map(each => [each]))('%j', each => {
    const { query, items, options } = readCase(each)
    for (const list of [items, items.toReversed()])
      expect(p.rankByQuery(query, { ...options, fields })(list)).toEqual(list)
  }),
)

describe.each(named(KINDS))('kind: %s', (_, { beats, typos }) => {
  test.each(beats.map(each => [each]))('%j', each => expectOrder(p, each, fuzzy))

  test(`counts as ${typos} typos`, () => {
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
