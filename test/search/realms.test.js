// The cases of `rules.test.js` on the portable paths, and on other Unicode data.
import * as unicode18 from 'ponystring/unicode18'
import { describe, test } from 'vitest'
import { realms } from '../support/realm.js'
import { expectMatches, expectOrder } from './cases/expect.js'
import { FUZZY_RULES, PLAIN_RULES } from './cases/matching.js'
import { KINDS } from './cases/order.js'

describe.each([realms[1], ['with Unicode 18', unicode18]])('%s', (_, library) => {
  test('the cases of each rule of matching hold', () =>
    [...PLAIN_RULES, ...FUZZY_RULES].forEach(row => expectMatches(library, row)))
  test('and those of each kind of hit', () =>
    KINDS.flatMap(row => row.beats).forEach(each => expectOrder(library, each, { fuzzy: true })))
})
