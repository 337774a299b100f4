import { compareCodePoints, compareNatural } from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, textFrom, view } from '../support/text.js'
import { slowKey } from './reference.js'

/** Each number is written with its length first, so that keys order as plain strings. */
const keyOf = text =>
  slowKey(text.replaceAll(' ', '\x1F'), { loose: true, compatibility: false })
    .normalize()
    .replace(/\d+/g, digits => `0${String(BigInt(digits)).padStart(40, '0')}`)
const slowCompare = (a, b) =>
  keyOf(a) < keyOf(b) ? -1 : keyOf(a) > keyOf(b) ? 1 : compareCodePoints(a, b)

const alphabets = [
  'aAbé\u0301ßs0019.',
  'a01９१𝟏',
  'иийа\u0306\u0301\u0316',
  'कख\u094D\u093C\u093E\u0958१',
  'かが\u3099カ😀\uD83D',
]

test.each(alphabets)('agrees with a comparison of whole keys over %j', alphabet => {
  const text = textFrom([...alphabet], 6)
  forAll(text, text, text, (prefix, a, b) => {
    const expected = slowCompare(prefix + a, prefix + b)
    expect([
      compareNatural(prefix + a, prefix + b),
      compareNatural(view(prefix + a), prefix + b),
    ]).toEqual([expected, expected])
  })
})

test.each(alphabets)('is a total order over %j', alphabet => {
  const text = textFrom([...alphabet, '\u00AD'], 4)
  forAll(text, text, text, (...texts) => {
    const [a, b, c] = texts.sort(compareNatural)
    expect([compareNatural(a, b), compareNatural(b, c), compareNatural(a, c)]).not.toContain(1)
    expect(compareNatural(a, b) + compareNatural(b, a)).toBe(0)
    expect(compareNatural(a, b) === 0).toBe(a === b)
  })
})

test.each(['vie', 'hin', 'ell_polytonic', 'kor'])(
  'sorts the words of %s as whole keys do',
  language => {
    const words = [...new Set(textOf(language).match(/[\p{L}\p{M}\d]+/gu))].slice(0, 300)
    expect(words.toSorted(compareNatural)).toEqual(words.toSorted(slowCompare))
  },
)

test('is exact on numbers of any length', () => {
  const long = '9'.repeat(100_000)
  const sorted = [
    'a2',
    'a010',
    `a${long}7`,
    `a${long}8`,
    `a1${long}0`,
    'é',
    'f',
    'P2',
    'p９',
    'p10',
  ]
  expect(sorted.toReversed().sort(compareNatural)).toEqual(sorted)
})
