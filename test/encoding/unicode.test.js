import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { realms } from '../support/realm.js'
import { cutAt, forAll, onBoth, outcome, textFrom } from '../support/text.js'

const text = textFrom(
  [...'a \0\x7f\x80é\u07FF\u0800中\uFEFF\uFFFF😀\u{10FFFF}', '\uD800', '\uDC00'],
  90,
)
const edges = [
  0, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0, 0xc2, 0xd8, 0xdc, 0xe0, 0xed, 0xef,
  0xf0, 0xf4, 0xf5, 0xfe, 0xff,
]
const bytes = fc
  .tuple(
    fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]),
    fc.oneof(
      ...[6, 100].map(maxLength => fc.array(fc.constantFrom(...edges), { maxLength, size: 'max' })),
    ),
  )
  .map(([mark, rest]) => Uint8Array.from([0xf0, ...mark, ...rest, 0x80]).subarray(1, -1))

const utf32 = string => Buffer.from(Uint32Array.from(string, char => char.codePointAt(0)).buffer)
const reference = {
  'utf-8': string => Buffer.from(string),
  'utf-16le': string => Buffer.from(string, 'utf16le'),
  'utf-16be': string => Buffer.from(string, 'utf16le').swap16(),
  'utf-32le': utf32,
  'utf-32be': string => utf32(string).swap32(),
}
const unicode = Object.keys(reference)

describe.each(realms)('%s', (_, p) => {
  test('encodeUtf8 and utf8Length agree with TextEncoder', () =>
    forAll(text, input => {
      const expected = [...new TextEncoder().encode(input)]
      expect([onBoth(p.encodeUtf8, input), onBoth(p.utf8Length, input)]).toEqual([
        expected,
        expected.length,
      ])
    }))

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('decoding %s agrees with TextDecoder', encoding =>
    forAll(bytes, fc.boolean(), fc.boolean(), (input, fatal, keepBom) => {
      const expected = outcome(() =>
        new TextDecoder(encoding, { fatal, ignoreBOM: keepBom }).decode(input),
      )
      expect(outcome(() => p.decodeAs(encoding, { fatal, keepBom })(input))).toEqual(
        expected.threw ? { threw: 'SyntaxError' } : expected,
      )
      expect(p.decodeUtf8(input)).toBe(new TextDecoder().decode(input))
    }),
  )

  test.each(unicode)('%s round-trips, and its mark is detected', encoding =>
    forAll(text, tail => {
      const input = `x${tail}`
      const expected = reference[encoding](`\uFEFF${input.toWellFormed()}`)
      expect(onBoth(p.encodeAs(encoding.toUpperCase(), { bom: true }), input)).toEqual([
        ...expected,
      ])
      expect([
        p.detectBom(expected),
        p.decodeText(expected),
        p.decodeAs(encoding)(expected),
      ]).toEqual([encoding, input.toWellFormed(), input.toWellFormed()])
    }),
  )

  test.each([...unicode, 'utf-16', 'utf-32', 'ascii', 'windows-1252', undefined])(
    'decodeChunks(%s) may be cut at any byte',
    encoding =>
      forAll(bytes, fc.nat(), (input, at) => {
        const expected = outcome(() => (encoding ? p.decodeAs(encoding) : p.decodeText)(input))
        for (const chunks of [Array.from(input, byte => Uint8Array.of(byte)), cutAt(input, [at])]) {
          expect(outcome(() => [...p.decodeChunks(encoding)(chunks)].join(''))).toEqual(expected)
        }
      }),
  )

  test('the single-byte encodings', () => {
    const every = Uint8Array.from({ length: 256 }, (_, byte) => byte)
    const decoded = p.decodeAs('windows-1252')(every)
    expect(decoded.slice(0x7e, 0xa2)).toBe(
      '~\x7f€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ\xa0¡',
    )
    expect(onBoth(p.encodeAs('windows-1252'), decoded)).toEqual([...every])
    expect(p.decodeAs('ascii')(every.subarray(0x7e, 0x81))).toBe('~\x7f\uFFFD')
    expect(() => p.encodeAs('windows-1252')('a😀')).toThrow(
      'encodeAs: windows-1252 has no U+1F600, found at offset 1',
    )
    for (const call of [
      () => p.encodeAs('ascii', { bom: true }),
      () => p.decodeAs('latin9'),
      () => p.encodeAs('windows-1252')('\x80'),
    ]) {
      expect(outcome(call)).toEqual({ threw: 'RangeError' })
    }
  })

  test('UTF-32 refuses surrogates, values out of range and a cut unit', () =>
    expect(
      p.decodeAs('utf-32be')(Uint8Array.of(0, 0, 0xd8, 0, 0, 0x11, 0, 0, 0, 0, 0, 0x41, 0)),
    ).toBe('\uFFFD\uFFFDA\uFFFD'))
})

const [[, p]] = realms

test('an error deep in a stream has its offset in the stream', async () => {
  const chunks = async function* () {
    for (let count = 0; count < 100; count++) yield Buffer.alloc(1000, 'a')
    yield Uint8Array.of(0x61, 0xe9, 0x61)
  }
  const drain = async () => {
    for await (const piece of p.decodeChunks()(chunks())) expect(piece).toMatch(/^a+$/)
  }
  await expect(drain()).rejects.toThrow('decodeChunks: invalid utf-8 at offset 100001')
})

test('decodeChunks copes with a producer that refills its buffer', () => {
  const refill = function* () {
    const buffer = Buffer.alloc(1)
    for (buffer[0] of Buffer.from('é中😀')) yield buffer
  }
  for (const encoding of ['utf-8', undefined])
    expect([...p.decodeChunks(encoding)(refill())].join('')).toBe('é中😀')
})

test('bytes may be any view or buffer, and nothing else', () => {
  const { buffer } = Uint8Array.of(0x61, 0x62, 0x63, 0x64)
  expect([buffer, new DataView(buffer, 1, 2), new SharedArrayBuffer(1)].map(p.decodeUtf8)).toEqual([
    'abcd',
    'bc',
    '\0',
  ])
  expect(() => p.decodeUtf8([1])).toThrow('decodeUtf8: expected bytes, got Array')
})

test('a detached buffer is refused by name', () => {
  const { buffer } = new Uint8Array(4)
  const values = [buffer, new Uint8Array(buffer), new DataView(buffer), new Uint16Array(buffer)]
  structuredClone(buffer, { transfer: [buffer] })
  for (const name of ['decodeText', 'toBase64'])
    for (const value of values)
      expect(() => p[name](value)).toThrow(
        new TypeError(`${name}: the buffer is detached or has shrunk`),
      )
})

test('only what may still become a character is held back', () => {
  const firstOf = hex => {
    const [first] = p.decodeChunks('utf-8')([p.fromHex(`61${hex}`), Uint8Array.of(0x62)])
    return first
  }
  expect(['c0', 'f5', 'e080', 'eda0', 'c3', 'f09f98'].map(firstOf)).toEqual([
    'a\uFFFD',
    'a\uFFFD',
    'a\uFFFD\uFFFD',
    'a\uFFFD\uFFFD',
    'a',
    'a',
  ])
})

test('a label names what it does in TextDecoder', () => {
  const labels =
    'utf8 unicode-1-1-utf-8 UCS-2 unicode unicodeFFFE utf-16 latin1 ISO-8859-1 iso_8859-1:1987 l1 cp1252'.split(
      ' ',
    )
  for (const label of labels)
    expect(p.encodeAs(` ${label}\n`)('é')).toEqual(p.encodeAs(new TextDecoder(label).encoding)('é'))
  expect(['utf16le', 'ucs2'].map(label => p.decodeAs(label)(Uint8Array.of(0xe9, 0)))).toEqual([
    'é',
    'é',
  ])
  expect(p.decodeAs('US-ASCII')(Uint8Array.of(0xe9))).toBe('\uFFFD')
  for (const label of ['klingon', 'utf8 utf16', ''])
    expect(() => p.decodeAs(label)).toThrow(/^decodeAs: unknown encoding/)
})

test.each(['utf-16', 'utf-32'])('%s follows a mark, and is little-endian without one', label => {
  const files = [
    reference[`${label}be`]('\uFEFFé'),
    reference[`${label}le`]('\uFEFFé'),
    reference[`${label}le`]('é'),
  ]
  expect(files.map(p.decodeAs(label))).toEqual(['é', 'é', 'é'])
})

test.each([true, false])(
  'a web stream is read, and let go on an early return; async iterable: %s',
  async isIterable => {
    let isCancelled = false
    const stream = new ReadableStream({
      pull: controller => controller.enqueue(Uint8Array.of(0x61)),
      cancel: () => void (isCancelled = true),
    })
    if (!isIterable) stream[Symbol.asyncIterator] = undefined
    for await (const chunk of p.normalizeChunks()(p.decodeChunks('utf8')(stream))) {
      expect([chunk, stream.locked]).toEqual(['a', true])
      break
    }
    expect([isCancelled, stream.locked]).toEqual([true, false])
  },
)
