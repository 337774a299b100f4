// Each function with an ECMAScript name against the native, on both kinds and in both realms.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { realms } from '../support/realm.js'
import { forAll, onBoth, outcome, textFrom, view } from '../support/text.js'
import { failingCodePoints } from '../support/unicode.js'
import { fresh, needle, optional, position, regexp, shared, text } from '../support/alphabet.js'

const small = position.filter(number => !(number > 100 && number < Infinity))
const pattern = fc.oneof(needle, regexp)
const template = textFrom(
  ['x', '$', '$$', '$&', '$`', "$'", '$1', '$2', '$01', '$0', '$<x>', '$<'],
  4,
)
const replacement = fc.oneof(
  template,
  fc.constant((...args) => JSON.stringify(args)),
)

const curried = {
  at: [position],
  charAt: [optional(position)],
  charCodeAt: [optional(position)],
  codePointAt: [optional(position)],
  includes: [needle, optional(position)],
  startsWith: [needle, optional(position)],
  endsWith: [needle, optional(position)],
  indexOf: [needle, optional(position)],
  lastIndexOf: [needle, optional(position)],
  search: [pattern],
  slice: [position, optional(position)],
  substring: [position, optional(position)],
  concat: [needle, needle],
  repeat: [small],
  padStart: [position, optional(needle)],
  padEnd: [position, optional(needle)],
  split: [optional(pattern), optional(position)],
  replace: [pattern, replacement],
  replaceAll: [pattern, replacement],
  match: [pattern],
  matchAll: [pattern],
}

const agrees = (p, name, input, args) => {
  const expected = outcome(() => input[name](...args.map(fresh)))
  const strings = name.startsWith('match')
  for (const convert of [String, view]) {
    const given = args.map(arg => (typeof arg === 'string' ? convert(arg) : shared(arg)))
    let partial
    const actual = onBoth(data => (partial ??= p[name](...given))(data), input, { strings })
    expect(actual).toEqual(expected)
  }
}

describe.each(realms)('%s', (_, p) => {
  test.each(Object.keys(curried))('%s', name =>
    forAll(text, fc.tuple(...curried[name]), (input, args) => agrees(p, name, input, args)),
  )

  test.each(['trim', 'trimStart', 'trimEnd', 'isWellFormed', 'toWellFormed'])('%s', name =>
    forAll(text, input => void expect(onBoth(p[name], input)).toBe(input[name]())),
  )

  test('trim knows exactly the white space of ECMAScript', () =>
    expect(failingCodePoints(char => p.trim(char) === char.trim())).toEqual([]))

  test.each(['fromCharCode', 'fromCodePoint'])('%s', name =>
    forAll(fc.array(fc.oneof(position, fc.nat(0x110010))), numbers => {
      expect(outcome(() => p[name](...numbers))).toEqual(outcome(() => String[name](...numbers)))
    }),
  )

  test.each(['indexOf', 'lastIndexOf', 'split', 'replaceAll'])(
    '%s with long, repetitive needles',
    name => {
      const runs = ['a'.repeat(20), 'a', 'b', 'ab'.repeat(9), '\u6100\u0062', 'c'.repeat(40)]
      forAll(textFrom(runs, 30), textFrom(runs, 4), fc.nat(400), (input, long, at) =>
        agrees(p, name, input, [long, name === 'replaceAll' ? '-' : at]),
      )
    },
  )

  test.each(['eng', 'hin', 'cmn_hans', 'ccp'])('on real text: %s', language => {
    const real = textOf(language)
    for (const size of [1, 5, 60]) {
      const piece = real.slice(1500, 1500 + size)
      for (const name of ['indexOf', 'lastIndexOf', 'split']) agrees(p, name, real, [piece])
      agrees(p, 'replaceAll', real, [piece, '[$&]'])
    }
  })
})
