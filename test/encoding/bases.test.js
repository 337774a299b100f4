import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { realms } from '../support/realm.js'
import { forAll, onBoth, outcome, textFrom } from '../support/text.js'

const bytes = fc.uint8Array({ maxLength: 120, size: 'max' }).map(array => array.subarray(1))
const syntaxError = { threw: 'SyntaxError' }

describe.each(realms)('%s', (_, p) => {
  test('encoders agree with Buffer, and decoders undo them', () =>
    forAll(bytes, input => {
      for (const [name, encoding] of [
        ['Base64', 'base64'],
        ['Base64Url', 'base64url'],
        ['Hex', 'hex'],
        ['Base32'],
        ['Base58'],
      ]) {
        const encoded = p[`to${name}`](input)
        if (encoding) expect(encoded).toBe(Buffer.from(input).toString(encoding))
        expect(onBoth(p[`from${name}`], encoded)).toEqual([...input])
      }
    }))

  test('fromBase64 takes what atob takes', () => {
    const pieces = [...'AQz9+/=== \n\f\v-_\xC1\u0141', 'QUJD', 'QUJD'.repeat(20)]
    const mostlyValid = fc
      .tuple(bytes, fc.nat(160), fc.constantFrom(...pieces), fc.nat(1))
      .map(([input, at, junk, cut]) => {
        const valid = Buffer.from(input).toString('base64')
        return valid.slice(0, at) + junk + valid.slice(at + cut)
      })
    forAll(fc.oneof(textFrom(pieces, 6), mostlyValid), input => {
      // Node's atob is lax about where padding stands, so the standard's rule is spelled out too.
      const isValid = /^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}(?:==)?|[A-Za-z0-9+/]{3}=?)?$/.test(
        input.replace(/[ \t\n\f\r]/g, ''),
      )
      expect(onBoth(p.fromBase64, input)).toEqual(
        isValid ? [...Buffer.from(atob(input), 'latin1')] : syntaxError,
      )
    })
  })

  test('the vectors of RFC 4648 for Base32', () => {
    const encoded = ['', 'f', 'fo', 'foo', 'foob', 'fooba', 'foobar'].map(p.toBase32)
    expect(encoded).toEqual([
      '',
      'MY======',
      'MZXQ====',
      'MZXW6===',
      'MZXW6YQ=',
      'MZXW6YTB',
      'MZXW6YTBOI======',
    ])
  })

  test.each([
    ['fromBase64', 'QUñD', 2],
    ['fromBase64', 'QQ=A', 2],
    ['fromBase64', 'QUJDQ', 5],
    ['fromBase64Url', 'QU+D', 2],
    ['fromBase32', 'MZX', 3],
    ['fromBase32', 'MY=', 2],
    ['fromHex', 'abc', 3],
    ['fromHex', 'ab cd', 2],
    ['fromBase58', '110', 2],
    ['textFromBase64', 'Yf8=', 1],
  ])('%s refuses %j', (name, input, offset) => {
    expect(onBoth(p[name], input)).toEqual(syntaxError)
    expect(() => p[name](input)).toThrow(new RegExp(`^${name}: .* at offset ${offset}`))
  })

  test('text of any size goes through Base64', () => {
    const input = `\uFEFF${textOf('hin').repeat(30)}`
    const encoded = onBoth(p.toBase64, input, { strings: true })
    expect(encoded === Buffer.from(input).toString('base64')).toBe(true)
    expect(onBoth(p.textFromBase64, encoded, { strings: true }) === input).toBe(true)
  })
})

const [[, p]] = realms

test('Base58 has its limit at 4,096 bytes', () => {
  for (const byte of [0, 255]) {
    const most = new Uint8Array(4096).fill(byte)
    expect(p.fromBase58(p.toBase58(most))).toEqual(most)
  }
  for (const call of [
    () => p.toBase58(new Uint8Array(4097)),
    () => p.fromBase58('1'.repeat(4097)),
    () => p.fromBase58('z'.repeat(1e7)),
  ]) {
    expect(call).toThrow(RangeError)
  }
})

test('convertRadix agrees with BigInt', () => {
  const radix = fc.integer({ min: 2, max: 36 })
  forAll(fc.bigInt(), radix, radix, (value, from, to) => {
    expect(
      onBoth(p.convertRadix(from, to), value.toString(from).toUpperCase(), { strings: true }),
    ).toBe(value.toString(to))
  })
  expect(p.convertRadix(10, 36)('9'.repeat(10_000))).toBe((10n ** 10_000n - 1n).toString(36))
})

test.each([
  [16, '0b1', '177'],
  [2, '+0B0011', '3'],
  [8, '-0o0', '0'],
  [10, '0x1', syntaxError],
  [16, '0x', syntaxError],
  [10, '', syntaxError],
  [10, '1.5', syntaxError],
  [37, '1', { threw: 'RangeError' }],
  [2, '1'.repeat(10_001), { threw: 'RangeError' }],
])('convertRadix from %i, case %#', (from, digits, expected) =>
  expect(outcome(() => p.convertRadix(from, 10)(digits))).toEqual(expected),
)
