import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { realms } from '../support/realm.js'
import { forAll, onBoth, outcome, textFrom } from '../support/text.js'
import { optional, position, text } from '../support/alphabet.js'

const evaluate = code => new Function(`return ${code}`)()

describe.each(realms)('%s', (_, p) => {
  const agreesWithSpread = (input, start, end) => {
    const chars = [...input]
    expect(onBoth(p.chars, input)).toEqual(chars)
    expect(onBoth(p.codePoints, input)).toEqual(chars.map(char => char.codePointAt(0)))
    expect(onBoth(p.codePointLength, input)).toBe(chars.length)
    expect(onBoth(p.sliceCodePoints(start, end), input)).toBe(chars.slice(start, end).join(''))
    expect(onBoth(p.is32Bit, input)).toBe(chars[0]?.length === 2)
    expect(p.fromCodePoints(p.codePoints(input))).toBe(input)
    expect(onBoth(p.reverseCodePoints, input)).toBe(chars.reverse().join(''))
  }

  test('code points are those of the string iterator', () => {
    forAll(text, position, optional(position), agreesWithSpread)
    agreesWithSpread(textOf('ccp'), 100, -100)
    agreesWithSpread(`${'\uD83D'.repeat(2048)}\uDE00`, -1)
  })

  test('the first and last surrogate pairs count once, in short and long text', () => {
    for (const pair of ['\u{10000}', '\u{10FFFF}'])
      for (const before of ['', '\0\0\0', 'a'.repeat(100)]) agreesWithSpread(before + pair, 0)
  })

  test('fromCodePoints joins its batches', () => {
    const codePoints = Array.from({ length: 10_000 }, (_, index) => index)
    expect(p.fromCodePoints(codePoints)).toBe(String.fromCodePoint(...codePoints))
  })

  test('iterables can be iterated twice', () => {
    const chars = p.chars('a𠮷')
    expect([...chars, ...chars]).toEqual(['a', '𠮷', 'a', '𠮷'])
  })

  test('fromCodePoints takes 10 million items', () =>
    expect(p.fromCodePoints(new Uint32Array(1e7).fill(0x1f680)) === '🚀'.repeat(1e7)).toBe(true))

  test('surrogate halves', () => {
    const units = [
      0xd7ff,
      0xd800,
      0xdbff,
      0xdc00,
      0xdfff,
      0xe000,
      0xd800 + 0.5,
      2 ** 32 + 0xdc00,
      NaN,
    ]
    expect(units.filter(p.isHighSurrogate)).toEqual([0xd800, 0xdbff])
    expect(units.filter(p.isLowSurrogate)).toEqual([0xdc00, 0xdfff])
  })

  test('escapeJs gives a literal that means the text, in any quotes', () => {
    const pieces = [...'\\\'"`${}\0\b\n\r\v\x1f\x7f1é\u2028𠮷', '\uD800']
    forAll(textFrom(pieces), fc.constantFrom('es5', 'es6'), (input, style) => {
      const escaped = onBoth(p.escapeJs(style), input)
      expect(escaped).toMatch(/^[ -~]*$/)
      for (const quote of '\'"`') expect(evaluate(quote + escaped + quote)).toBe(input)
      expect(p.unescapeJs(escaped)).toBe(input)
    })
    expect(outcome(() => p.escapeJs('es3'))).toEqual({ threw: 'RangeError' })
  })

  test('unescapeJs reads what the engine reads', () => {
    const pieces = [
      '\\',
      '\\u',
      '\\u{',
      '\\x',
      '}',
      ...'01478Afnzu',
      '10FFFF',
      '\\\\',
      ' \\\r\n',
      '😀',
    ]
    forAll(textFrom(pieces, 7), input => {
      expect(onBoth(p.unescapeJs, input)).toEqual(outcome(() => evaluate(`"${input}"`)))
    })
    expect(() => p.unescapeJs('ab\\xZ')).toThrow('unescapeJs: a malformed \\x escape at offset 2')
  })
})
