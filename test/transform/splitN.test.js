import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { realms } from '../support/realm.js'
import { forAll, onBoth, textFrom, view } from '../support/text.js'

const LONG = 'ab'.repeat(20)

describe.each(realms)('%s', (_, { splitN }) => {
  test.each([
    [' ', 3, '09:00 WARN disk is full', ['09:00', 'WARN', 'disk is full']],
    [',', 1, 'a,b', ['a,b']],
    [',', 2, 'a,b', ['a', 'b']],
    [',', 2, ',,', ['', ',']],
    [',', 9, 'a,', ['a', '']],
    [',', 3, '', ['']],
    ['aa', 2, 'aaaaa', ['', 'aaa']],
    [',', 2 ** 32, 'a,b', ['a', 'b']],
  ])('at %j into %d: %j', (separator, count, text, pieces) =>
    expect(onBoth(splitN(separator, count), text)).toEqual(pieces),
  )

  test('gives the pieces of the native, with the last ones joined', () =>
    forAll(
      textFrom(['a', 'b', ',', '😀', LONG]),
      fc.constantFrom(',', 'ab', 'aa', '\uD83D', LONG),
      fc.constantFrom(1, 2, 3, 5, Infinity),
      (text, separator, count) => {
        const pieces = text.split(separator)
        if (pieces.length > count) pieces.push(pieces.splice(count - 1).join(separator))
        expect(onBoth(splitN(view(separator), count), text)).toEqual(pieces)
      },
    ))
})

const [[, { splitN }]] = realms

test('the pieces of a view share its memory', () => {
  const units = view('a=b=c')
  for (const piece of splitN('=', 2)(units)) expect(piece.buffer).toBe(units.buffer)
  expect(splitN('=', 1)(units)[0]).toBe(units)
})

test.each([
  ['', 2, RangeError, 'a separator that is not empty'],
  [/,/, 2, TypeError, 'a string or Uint16Array, got RegExp'],
  [',', undefined, TypeError, 'a number, got undefined'],
  ...[0, -1, 1.5, NaN, -Infinity].map(count => [',', count, RangeError, 'a count that is a whole']),
])('the first call refuses %j and %d', (separator, count, type, expected) => {
  expect(() => splitN(separator, count)).toThrow(type)
  expect(() => splitN(separator, count)).toThrow(`splitN: expected ${expected}`)
})
