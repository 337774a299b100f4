import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as ponystring from 'ponystring'
import { describe, expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { bareRealm, realms } from '../support/realm.js'
import { forAll, onBoth, RUNS, string, thinned, view } from '../support/text.js'
import { awkwardText, FORMS } from './alphabet.js'

describe.each(realms)('%s', (_, p) => {
  test.each(FORMS)('%s agrees with the native on awkward text', form =>
    forAll(awkwardText, text => {
      expect(onBoth(p.normalize(form), text)).toBe(text.normalize(form))
      expect(onBoth(p.isNormalized(form), text)).toBe(text === text.normalize(form))
      expect(onBoth(p.isNormalized(form), text.normalize(form))).toBe(true)
    }),
  )

  test('agrees with the native in every language', () => {
    const agrees = text =>
      FORMS.every(form => onBoth(p.normalize(form), text) === text.normalize(form))
    const texts = language => [textOf(language), textOf(language).normalize('NFD')]
    expect(languages.length).toBeGreaterThan(500)
    expect(thinned(languages).filter(language => !texts(language).every(agrees))).toEqual([])
  })

  test.each(FORMS)('%s gives the same wherever the edge of a window falls', form => {
    const padding = 'x'.repeat(4096)
    forAll(awkwardText, fc.nat(14), (piece, inside) => {
      const text = padding.slice(inside) + piece
      const isForm = onBoth(p.isNormalized(form), text.slice(4074))
      return (
        onBoth(p.normalize(form), text) === text.normalize(form) &&
        isForm === (text === text.normalize(form))
      )
    })
  })

  test.each(FORMS)('%s gives the same where changes are sparse, dense or both', form => {
    const gap = fc
      .tuple(fc.constantFrom('x', 'я', '😀', 'é'), fc.nat(150))
      .map(([char, count]) => char.repeat(count))
    forAll(fc.array(fc.tuple(gap, awkwardText), { maxLength: 6 }), parts => {
      const text = parts.flat().join('')
      const units = view(text.normalize(form))
      return (
        onBoth(p.normalize(form), text) === text.normalize(form) &&
        p.normalize(form)(units) === units
      )
    })
  })

  test('sorts a long run of marks, astral ones too', () => {
    const count = 200_000
    const sorted = ['\u{1D165}', '\u0316', '\u0301'].map(mark => mark.repeat(count)).join('')
    const text = `a${'\u0301\u0316\u{1D165}'.repeat(count)}`
    expect(onBoth(p.nfd, text) === `a${sorted}`).toBe(true)
    expect(onBoth(p.nfc, text) === `á${sorted.slice(0, -1)}`).toBe(true)
  })

  test('makes room for the longest expansion', () => {
    const text = 'ﷺ각é'.repeat(20_000)
    for (const form of FORMS)
      expect(onBoth(p.normalize(form), text) === text.normalize(form)).toBe(true)
  })
})

const p = ponystring

test.each([
  ['nfc', 'O\u030C', '\u01D1'],
  ['nfkd', 'æ', 'æ'],
  ['nfkc', 'µ²\xA0', '\u03BC2 '],
  ['nfc', '\uB098\u11A7\u1102\u1176', '\uB098\u11A7\u1102\u1176'],
  ['nfc', 'o\u0B3E\u0301', 'o\u0B3E\u0301'],
  ['nfd', '\uD800é\uDC00', '\uD800e\u0301\uDC00'],
  ['nfc', '\uFEFFe\u0301'.repeat(50), '\uFEFFé'.repeat(50)],
])('%s of %j', (name, text, expected) => expect(onBoth(p[name], text)).toBe(expected))

test('a first call, with every cache empty, gives the same as a later one', () => {
  for (const [index, text] of fc
    .sample(awkwardText, { seed: 1, numRuns: Math.ceil(RUNS / 5) })
    .entries()) {
    const form = FORMS[index % 4]
    expect(bareRealm().library.normalize(form)(text)).toBe(text.normalize(form))
  }
})

test('what an earlier text left in the window is not read as part of the next', () => {
  for (const form of FORMS) {
    const units = view('x'.repeat(1000))
    p.normalize(form)(view(`${'x'.repeat(1000)}\u{10000}xyz`))
    expect(p.normalize(form)(units)).toBe(units)
  }
})

test('results survive later calls', () => {
  const results = ['é', 'ñ'.repeat(100), '각'].map(text => p.nfd(view(text)))
  p.nfd('ü'.repeat(1000))
  expect(results.map(string)).toEqual(['e\u0301', 'n\u0303'.repeat(100), '\u1100\u1161\u11A8'])
})

test('takes views on shared memory and from another realm', () => {
  const shared = new Uint16Array(new SharedArrayBuffer(4))
  shared.set([0x65, 0x301])
  const foreign = runInNewContext('Uint16Array.of(0x65, 0x301)')
  expect([shared, foreign].map(p.nfc).map(string)).toEqual(['é', 'é'])
})

test('equalsCanonical and compareNormalized follow the normalized texts', () =>
  forAll(awkwardText, awkwardText, (a, b) => {
    const [x, y] = [a.normalize('NFKD'), b.normalize('NFKD')]
    expect(p.compareNormalized('NFKD')(view(a), b)).toBe(x < y ? -1 : x > y ? 1 : 0)
    expect(onBoth(p.equalsCanonical(view(a.normalize())), a)).toBe(true)
    expect(onBoth(p.equalsCanonical(a), b)).toBe(a.normalize() === b.normalize())
  }))

test('errors name the function and what it got', () => {
  expect(() => p.nfc(null)).toThrow(
    new TypeError('nfc: expected a string or Uint16Array, got null'),
  )
  expect(() => p.isNfd(new Uint8Array(1))).toThrow(/^isNfd: .* got Uint8Array$/)
  expect(() => p.normalize(null)).toThrow(TypeError)
  for (const name of ['normalize', 'isNormalized', 'compareNormalized', 'normalizeChunks']) {
    expect(() => p[name]('nfc')).toThrow(
      new RangeError(`${name}: expected one of NFC, NFD, NFKC, NFKD, got "nfc"`),
    )
  }
  for (const bad of [-1, 0.5, NaN, 0x110000])
    expect(() => p.combiningClass(bad)).toThrow(RangeError)
})
