import _ from 'lodash'
import * as p from 'ponystring'
import { describe, expect, test } from 'vitest'
import { needle, position, text } from '../support/alphabet.js'
import { textOf } from '../support/corpus.js'
import { realms } from '../support/realm.js'
import { forAll, onBoth, view } from '../support/text.js'

const BY_TEST = ['takeWhile', 'dropWhile', 'takeRightWhile', 'dropRightWhile']

describe.each(realms)('%s', (_realm, p) => {
  const agrees = (name, input, holds) => {
    expect(onBoth(p[name](holds), input)).toBe(_[name]([...input], holds).join(''))
  }

  test.each(BY_TEST)('%s is lodash on the code points', name => {
    forAll(text, text, (input, chars) => agrees(name, input, char => [...chars].includes(char)))
    for (const language of ['eng', 'hin', 'ccp'])
      agrees(name, textOf(language).trim(), char => char !== '\n')
  })

  test('splitAt is two slices', () =>
    forAll(text, position, (input, index) => {
      expect(onBoth(p.splitAt(index), input)).toEqual([input.slice(0, index), input.slice(index)])
    }))

  test('prepend and surround join their texts in order', () =>
    forAll(text, needle, needle, (input, a, b) => {
      const steps = [p.prepend(), p.prepend(a, view(b)), p.surround(view(a)), p.surround(a, b)]
      expect(steps.map(step => onBoth(step, input))).toEqual([
        input,
        a + b + input,
        a + input + a,
        a + input + b,
      ])
    }))
})

test("the library's own predicates serve as tests", () => {
  expect(onBoth(p.takeWhile(p.test(/\d/g)), '42px')).toBe('42')
  expect(onBoth(p.dropWhile(p.isBlank), ' \n a ')).toBe('a ')
})

test.each([
  ['takeWhile', [['𠮷'], ['-']]],
  ['dropRightWhile', [['c'], ['-']]],
])('the test of %s gets one string, and is not asked past its first no', (name, expected) => {
  for (const kind of [String, view]) {
    const calls = []
    p[name]((...args) => (calls.push(args), args[0] !== '-'))(kind('𠮷-b-c'))
    expect(calls).toEqual(expected)
  }
})

test('parts of a view share its memory, and an unchanged view is returned as is', () => {
  const units = view('a b')
  const parts = [
    ...BY_TEST.map(name => p[name](char => char !== ' ')(units)),
    ...p.splitAt(1)(units),
  ]
  expect(parts.filter(part => part.buffer !== units.buffer)).toEqual([])
  const steps = [
    p.takeWhile(() => true),
    p.dropRightWhile(p.isBlank),
    p.prepend(''),
    p.surround(''),
  ]
  expect(steps.filter(step => step(units) !== units)).toEqual([])
})

test.each(BY_TEST)('%s refuses a RegExp as its test, and a test that detaches the view', name => {
  expect(() => p[name](/\d/)).toThrow(
    `${name}: expected a function to test a character, got RegExp`,
  )
  const units = view('ab')
  const detach = () => !structuredClone(units.buffer, { transfer: [units.buffer] })
  expect(() => p[name](detach)(units)).toThrow(`${name}: the buffer is detached`)
})
