import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { realms } from '../support/realm.js'
import { forAll, onBoth, textFrom, view } from '../support/text.js'

/** One RegExp of alternatives, the longest first. */
const byRegExp = (pairs, text) => {
  const replacements = new Map(pairs)
  const escape = unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  const needles = [...replacements.keys()].sort((a, b) => b.length - a.length)
  const source = needles.map(needle => needle.replace(/[^]/g, escape)).join('|') || '[]'
  return text.replace(RegExp(source, 'g'), needle => replacements.get(needle))
}

const PRINTABLE = Array.from({ length: 95 }, (_, place) => String.fromCharCode(0x20 + place))

describe.each(realms)('%s', (_, { replaceEach }) => {
  test.each([
    ['a replacement is not searched', { cat: 'dog', dog: 'cat' }, 'cat dog', 'dog cat'],
    ['the longest needle wins', { a: '1', abc: '3', ab: '2' }, 'abc ab a', '3 2 1'],
    ['the leftmost needle wins', { bcd: '3', ab: '2' }, 'abcd', '2cd'],
    ['a longer needle may fail late', { abcd: '4', a: '1', bc: '2' }, 'abc', '12'],
    ['$ means nothing', { a: '$&$$' }, 'a', '$&$$'],
    [
      'the later needle counts',
      [
        ['a', '1'],
        [view('a'), view('2')],
      ],
      'a',
      '2',
    ],
    ['inherited keys do not count', Object.create({ a: 'b' }), 'a constructor', 'a constructor'],
    ['any own key counts', JSON.parse('{"__proto__":"p","length":"l"}'), '__proto__length', 'pl'],
    ['a record needs no prototype', Object.assign(Object.create(null), { a: '' }), 'aba', 'b'],
    ['no needle changes nothing', new Map(), 'a', 'a'],
  ])('%s', (_, pairs, text, expected) => expect(onBoth(replaceEach(pairs), text)).toBe(expected))

  // The count of needles, their shortest length and their first units choose how text is passed over.
  test.each([
    ['a few needles', 0, ''],
    ['many needles', 13, ''],
    ['needles with one first unit', 5, '{'],
  ])('agrees with a RegExp on %s', (_, minLength, sign) => {
    const pieces = [...'aab{.\\\0\u0161😀', '\uD83D']
    const cases = fc.integer({ min: 1, max: 10 }).chain(shortest => {
      const tail = fc.array(fc.constantFrom(...pieces), {
        minLength: shortest,
        maxLength: shortest + 2,
      })
      const needle = tail.map(units => sign + units.join(''))
      return fc
        .array(fc.tuple(needle, textFrom(pieces, 2)), { minLength, maxLength: minLength + 12 })
        .chain(pairs => {
          const parts = pairs.flatMap(([whole]) => [whole, whole, whole.slice(0, -1)])
          return fc.tuple(fc.constant(pairs), textFrom([...pieces, ...parts]))
        })
    })
    forAll(cases, ([pairs, text]) => {
      expect(onBoth(replaceEach(pairs), text)).toBe(byRegExp(pairs, text))
    })
  })

  test('no character of a needle has a meaning', () => {
    for (const char of [...PRINTABLE, '\n', '\u2028', 'é']) {
      const pairs = [
        [`${char}1`, '<>'],
        [`é${char}`, ''],
      ]
      const text = `${PRINTABLE.join('1')}${char}1é${char}`
      expect(replaceEach(pairs)(text)).toBe(byRegExp(pairs, text))
    }
  })

  test.each(['eng', 'rus', 'hin', 'cmn_hans', 'fuf_adlm'])(
    'translates the words of %s',
    language => {
      const text = textOf(language)
      const pairs = text.match(/[\p{L}\p{M}]{2,9}/gu).map((word, place) => [word, `<${place}>`])
      expect(onBoth(replaceEach(pairs), text) === byRegExp(pairs, text)).toBe(true)
    },
  )
})

const [[, { replaceEach }]] = realms

test('an unchanged view is returned as is', () => {
  const units = view('abc')
  for (const pairs of [{ x: 'y' }, { a: 'a' }, { ab: 'a', c: 'bc' }])
    expect(replaceEach(pairs)(units)).toBe(units)
})

test('the first call reads the pairs, once', () => {
  const needle = view('a')
  const run = replaceEach([[needle, 'b']].values())
  needle.fill(0x63)
  expect(['ac', 'ac'].map(run)).toEqual(['bc', 'bc'])
})

test.each([
  [{ '': 'a' }, RangeError, 'a needle that is not empty'],
  [{ a: 1 }, TypeError, 'a string or Uint16Array, got number'],
  [[[/a/, 'b']], TypeError, 'a string or Uint16Array, got RegExp'],
  [['ab', 'cd'], TypeError, 'a pair of the form [needle, replacement], got string'],
  [[['a']], TypeError, 'a pair of the form'],
  [[['a', 'b', 'c']], TypeError, 'a pair of the form'],
  [undefined, TypeError, 'an object or an iterable of pairs, got undefined'],
  [Promise.resolve({}), TypeError, 'an object or an iterable of pairs, got Promise'],
  ['', TypeError, 'the text in a call of its own'],
])('the first call refuses %j', (pairs, type, expected) => {
  expect(() => replaceEach(pairs)).toThrow(type)
  expect(() => replaceEach(pairs)).toThrow(`replaceEach: expected ${expected}`)
})
