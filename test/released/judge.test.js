// A correction must not excuse more than it says.
import * as p from 'ponystring'
import { describe, expect, test } from 'vitest'
import { forAll } from '../support/text.js'
import { template } from '../tag/template.js'
import { callsOf } from './calls.js'
import { codeOfCall, evaluate } from './code.js'
import { explains, faultsOf } from './judge.js'
import { findsMoreAfter, findsMoreAmong, isRefusal, marksMore } from './relations.js'
import { compareCall, compareCode } from './results.js'

const REFUSED = { threw: 'TypeError' }
const ranked = (query, before, after) => ({ call: `rankByQuery('${query}')(list)`, before, after })
const RECORDED = ranked('a', ['a'], ['a', 'b'])
const LOSS = ranked('a', ['a'], REFUSED)
const MORE = { title: 'More', calls: [RECORDED], relation: findsMoreAfter }

describe('a recorded call', () => {
  const correction = { title: 'One', calls: [RECORDED] }

  test('explains itself', () => expect(explains(correction, RECORDED)).toBe(true))

  test.each([{ call: 'rankByQuery()' }, { before: [] }, { after: ['a', 'c'] }])(
    'explains nothing with %j',
    change => expect(explains(correction, { ...RECORDED, ...change })).toBe(false),
  )
})

describe('a relation', () => {
  test.each([
    ['more after the old items', ranked('b', ['x', 'y'], ['x', 'y', 'z']), true],
    ['more before them', ranked('b', ['x'], ['z', 'x']), false],
    ['another order', ranked('b', ['x', 'y'], ['y', 'x', 'z']), false],
    ['an error', ranked('b', [], REFUSED), false],
    ['another function', { ...RECORDED, call: "split(',')('a,b')" }, false],
  ])('judges %s', (_, difference, expected) => expect(explains(MORE, difference)).toBe(expected))

  test('gets the two results and nothing else', () => {
    const seen = []
    explains({ ...MORE, relation: (...args) => void seen.push(args) }, ranked('b', ['x'], ['y']))
    expect(seen).toEqual([[['x'], ['y']]])
  })

  test('is narrowed by where', () => {
    const verdictOn = query => explains({ ...MORE, where: /'b'/ }, ranked(query, [], ['x']))
    expect(['b', 'c'].map(verdictOn)).toEqual([true, false])
  })

  test('covers a loss only if one is recorded', () => {
    const [relation, lost] = [before => before[0] === 'x', ranked('b', ['x'], [])]
    expect(explains({ calls: [RECORDED], relation }, lost)).toBe(false)
    expect(explains({ calls: [LOSS], relation }, lost)).toBe(true)
  })

  test('findsMoreAmong keeps each item, and their order', () => {
    const verdicts = ['axb', 'ab', 'bxa', 'axy'].map(after => findsMoreAmong([...'ab'], [...after]))
    expect(verdicts).toEqual([true, false, false, false])
  })

  test('marksMore keeps the text and each mark', () => {
    const pieces = (...texts) => texts.map(text => ({ text, found: text < 'a' }))
    const marked = (...texts) =>
      pieces(...texts).map(piece => ({ ...piece, text: piece.text.toLowerCase() }))
    const verdicts = [
      ['AB', 'c'],
      ['A', 'bc'],
      ['a', 'BC'],
      ['AB', 'd'],
    ].map(after => marksMore(marked('A', 'bc'), marked(...after)))
    expect(verdicts).toEqual([true, false, false, false])
  })
})

describe('a correction', () => {
  const comparison = {
    resultsOf: () => [[], ['a'], ['b'], ['b', 'a'], ['c'], ['a', 'c', 'b'], REFUSED],
    differencesOf: () => [ranked('b', ['a'], ['a', 'c']), ranked('b', ['a'], REFUSED)],
  }
  const faultsWith = change => faultsOf({ ...MORE, ...change }, comparison).join()
  const refusing = isWrong => ({
    calls: [LOSS],
    relation: (before, after) => isWrong(before) && isRefusal(after),
  })

  test.each([
    ['a relation', {}],
    ['recorded calls alone', { relation: undefined }],
    ['a refusal of a rare result', refusing(before => before.join() === 'a')],
  ])('may be %s', (_, change) => expect(faultsWith(change)).toBe(''))

  test.each([
    ['a predicate', { applies: () => true }, /no field applies/],
    ['a pattern alone', { relation: undefined, where: /fuzzy/ }, /without a relation/],
    ['a pattern that is a function', { where: () => true }, /must be a RegExp/],
    ['a pattern that is a parser', { where: new RegExp('a?'.repeat(61)) }, /at most 120/],
    ['without a call', { calls: [] }, /records no call/],
    ['always true', { relation: () => true }, /swapped/],
    ['any change of order', { relation: (before, after) => before[0] === after[0] }, /swapped/],
    ['false of its own call', { relation: before => before.length === 0 }, /must hold/],
    ['blind to the old result', { relation: (_, after) => after.length === 2 }, /old result/],
    ['blind to the new result', { relation: before => before.length === 1 }, /new result/],
    ['any refusal', refusing(before => !isRefusal(before)), /old result .* 100%/],
    ['a refusal of a common result', refusing(before => before[0] === 'a'), /old result .* 33%/],
    ['never used', { where: /'a'/ }, /No random call needs/],
  ])('may not be %s', (_, change, fault) => expect(faultsWith(change)).toMatch(fault))
})

describe('comparing a call', () => {
  const resultsOf = (released, today) =>
    compareCall([{ run: released }, { run: today }], 'run', [['a']])
  const refuse = () => p.nfc(null)

  test.each([
    ['the same result', p.trim, p.nfc, false],
    ['the same error', refuse, refuse, false],
    ['a view for a string', p.trim, p.toUnits, true],
    ['a new error', p.trim, refuse, true],
    ['an error that is gone', refuse, p.trim, true],
    ['another class of error', refuse, () => p.repeat(-1), true],
  ])('judges %s', (_, released, today, differs) =>
    expect(resultsOf(released, today).differs).toBe(differs),
  )

  test('sees a result that only the second call gives', () => {
    const results = ['a', 'b']
    expect(resultsOf(p.trim, () => results.shift())).toMatchObject({ before: 'a', after: 'b' })
  })
})

describe('the code of a call', () => {
  test.each(['rankByQuery', 'replace', 'decodeChunks', 'sqlJoin', 'url'])(
    'to %s gives the result of the call',
    name =>
      forAll(callsOf(name), call => {
        expect(compareCode([p, p], codeOfCall(name, call)).after).toEqual(
          compareCall([p, p], name, call).after,
        )
      }),
  )

  test('keeps what a template must escape', () => {
    const code = codeOfCall('passthru', [[template('`${\\\n', '\uD800'), "'"]])
    expect(evaluate(p, code)).toBe("`${\\\n'\uD800")
  })
})
