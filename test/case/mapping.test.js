import { createContext, runInContext } from 'node:vm'
import fc from 'fast-check'
import * as ponystring from 'ponystring'
import { describe, expect, test } from 'vitest'
import { isLite } from '../support/edition.js'
import { realms } from '../support/realm.js'
import { libraryScript } from '../support/scripts.js'
import { forAll, onBoth, textFrom } from '../support/text.js'

const latin1 = String.fromCharCode(...Array(256).keys())

describe.each(realms)('%s', (_, p) => {
  test('Latin-1 maps the same as a string, which the host may take, and as a view', () => {
    for (const text of [latin1, ...latin1]) {
      expect(onBoth(p.toLowerCase, text)).toBe(text.toLowerCase())
      expect(onBoth(p.toUpperCase, text)).toBe(text.toUpperCase())
      expect(onBoth(p.caseFold, text)).toBe(text.toUpperCase().toLowerCase())
    }
  })

  test('a text of any length comes out whole, also if it grows threefold', () => {
    for (const length of [...Array(70).keys(), 4095, 4096, 4097, 30_000]) {
      for (const char of ['ж', 'ΐ', '𐐨']) {
        const text = `${'中'.repeat(length)}${char.repeat(length)}`
        expect(onBoth(p.toUpperCase, text) === text.toUpperCase()).toBe(true)
      }
    }
  })

  test('capitalize agrees with capitalizeWith, which goes code point by code point', () =>
    forAll(textFrom([..."aİΣσΑ' .1ßŉǅǆʰⒶ中𐐀𐐨😀\u0301\u0345", '\uD801']), text => {
      expect(onBoth(p.capitalize, text)).toBe(p.capitalizeWith({})(text))
    }))

  test("equalsIgnoreCase compares the standard's key, which decomposes twice", () => {
    const text = textFrom([...'𐐀𐐨aáAǰJᾳᾼαΙιßẞs\u030C\u0301\u0323\u0345'], 3)
    const keyOf = input => p.nfd(p.caseFold(p.nfd(input)))
    forAll(text, fc.oneof(text, fc.constant()), (a, b = a.toUpperCase()) => {
      expect(onBoth(p.equalsIgnoreCase(a), b)).toBe(keyOf(a) === keyOf(b))
    })
  })
})

/** Loads the library where the host's `toUpperCase` is `method`, and gives what `code` returns. */
const withHost = (method, code) =>
  runInContext(
    `const native = String.prototype.toUpperCase; let calls = 0
    String.prototype.toUpperCase = ${method}; ${libraryScript}; ${code}`,
    createContext(),
  )

test.skipIf(isLite)('a host that gets Latin-1 wrong is not used for it', () => {
  const forgetsY = "function () { return native.call(this).replace('Ÿ', 'ÿ') }"
  expect(withHost(forgetsY, "['é', 'ÿ'].map(ponystring.toUpperCase).join()")).toBe('É,Ÿ')
})

test.skipIf(isLite)('a sound host is tried once, and then takes Latin-1 and nothing else', () => {
  const counts = 'function () { calls++; return native.call(this) }'
  expect(withHost(counts, "['é', 'ÿ', 'éж'].map(ponystring.toUpperCase); calls")).toBe(3)
})

test('equalsIgnoreCase looks past a first code unit that does not decide the key', () => {
  expect(onBoth(ponystring.equalsIgnoreCase('\u0301\u0323'), '\u0323\u0301')).toBe(true)
  expect(onBoth(ponystring.equalsIgnoreCase('\u{2F800}'), '\u4E3D')).toBe(true)
})

test('nfkcCaseFold keeps code points of different planes apart', () => {
  expect(onBoth(ponystring.nfkcCaseFold, '\u{20041}A\u0435\u{10435}\u{1D41A}\uD41A')).toBe(
    '\u{20041}a\u0435\u{10435}a\uD41A',
  )
})
