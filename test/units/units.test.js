import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { realms } from '../support/realm.js'
import { forAll, onBoth, textFrom, view } from '../support/text.js'

const pieces = ['a', 'b', '\0', '\uFEFF', '\uFFFF', '\uD83D', '\uDE00', '\uD800']
const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0)
const padded = text =>
  Array.from(text, c => c.codePointAt(0).toString(16).padStart(6, '0')).join('')

describe.each(realms)('%s', (_, p) => {
  test('conversion is lossless at any length', () =>
    forAll(textFrom(pieces, 200), text => {
      expect(Array.from(p.toUnits(text))).toEqual(Array.from(view(text)))
      expect([p.fromUnits(view(text)), p.stringOf(view(text))]).toEqual([text, text])
      expect([onBoth(p.length, text), onBoth(p.isEmpty, text)]).toEqual([text.length, !text])
    }))

  test('fromUnits takes 10 million units', () =>
    expect(p.fromUnits(new Uint16Array(1e7).fill(0xd800)) === '\uD800'.repeat(1e7)).toBe(true))

  test('toUnits copies a view', () => {
    const original = view('ab')
    const copy = p.toUnits(original)
    original[0] = 0
    expect(p.fromUnits(copy)).toBe('ab')
  })

  test('comparison works across kinds', () =>
    forAll(textFrom(pieces, 3), textFrom(pieces, 3), (a, b) => {
      for (const other of [b, view(b)]) {
        expect(onBoth(p.equals(other), a)).toBe(a === b)
        expect(onBoth(text => p.compare(text, other), a)).toBe(sign(a, b))
        expect(onBoth(text => p.compareCodePoints(text, other), a)).toBe(sign(padded(a), padded(b)))
      }
    }))

  test('isUnits knows a real Uint16Array from a lookalike', () => {
    expect(p.isUnits(runInNewContext('new Uint16Array(1)'))).toBe(true)
    const others = [{ [Symbol.toStringTag]: 'Uint16Array' }, new Int16Array(1), [1], 'a', null]
    expect(others.filter(p.isUnits)).toEqual([])
  })

  test('stringOf is String for everything else', () => {
    const values = [null, undefined, 1n, Symbol('s'), [1, 2]]
    expect(values.map(p.stringOf)).toEqual(values.map(String))
  })

  test('a view too long for a string is refused', () =>
    expect(() => p.fromUnits(new Uint16Array(2 ** 29))).toThrow(/^fromUnits: result longer/))
})
