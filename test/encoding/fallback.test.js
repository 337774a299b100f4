import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import * as p from 'ponystring'
import * as fp from 'ponystring/fp'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { cutAt, forAll, isQuick, outcome } from '../support/text.js'
import { decodeInChunks, joined, latin1, little, messageOf, utf8 } from './files.js'

const KIB = 1024
const fallback = 'windows-1252'
const western = p.encodeAs(fallback)
const rows = size => Buffer.alloc(size, 'a,b\r\n')
const whole = bytes => outcome(() => p.decodeTextWith({ fallback })(bytes))
const streamed = chunks =>
  outcome(() => [...p.decodeChunks(undefined, { fallback })(chunks)].join(''))
const REFUSED = { threw: 'SyntaxError' }

test.each([
  ['an empty file', utf8(''), ''],
  ['a code page', western('Köln;5 €\r\n'), 'Köln;5 €\r\n'],
  ['a last byte that could begin UTF-8', western('café'), 'café'],
  ['a code page that begins as valid UTF-8', western('Fuß“ für'), 'Fuß“ für'],
  ['UTF-8', utf8('Köln;5 €\r\n'), 'Köln;5 €\r\n'],
  ['UTF-8 with a mark', utf8('\uFEFFKöln'), 'Köln'],
  ['UTF-16', little('Köln 5 €\r\n'), 'Köln 5 €\r\n'],
  ['a code page after a mark', joined(utf8('\uFEFF'), western('Köln')), REFUSED],
  ['cut UTF-8', utf8('привет').subarray(0, -1), REFUSED],
  ['damaged UTF-8', joined(utf8('привет мир '), western('ö ')), REFUSED],
  ['ISO-2022', utf8('\x1B$B$3$s\x1B(B'), REFUSED],
  ['an archive', gzipSync('some text'), REFUSED],
])('%s gives the same at every pair of cuts', (_, bytes, expected) => {
  expect(whole(bytes)).toEqual(expected)
  for (let first = 0; first <= bytes.length; first++)
    for (let second = first; second <= bytes.length; second++)
      expect(streamed(cutAt(bytes, [first, second]))).toEqual(expected)
})

const piece = fc.constantFrom(
  ...['a,b', '\r\n', 'é', '€', '😀', '\0', '\x01', '\x1B$B'].map(utf8),
  ...['ö', 'é', '\x80', 'ß\x93'].map(latin1),
  little('wide\r\n'),
)
const mixture = fc.array(piece, { maxLength: 8 }).map(pieces => joined(...pieces))
const cuts = fc.array(fc.nat(), { maxLength: 6 })

test('a small file gives what decodeTextWith gives', () =>
  forAll(mixture, cuts, (bytes, positions) => {
    expect(streamed(cutAt(bytes, positions))).toEqual(whole(bytes))
  }))

const SIZES = isQuick ? [256] : [64, 128, 192, 256, 448, 700]

test.each(SIZES)('so does a file with %i KiB of ASCII first', size => {
  const tails = [
    western('Köln €'),
    western('Fuß“ für'),
    utf8('€ Köln'),
    latin1('\xFF\x01'.repeat(3000)),
  ]
  for (const shift of [-4, -3, -1, 0, 1])
    for (const tail of tails)
      for (const after of [0, 300 * KIB]) {
        const bytes = joined(rows(size * KIB + shift), tail, rows(after))
        const expected = whole(bytes)
        for (const chunkSize of [1001, 64 * KIB, bytes.length]) {
          const actual = outcome(() => decodeInChunks(bytes, chunkSize, { fallback }))
          if (actual !== expected) expect(actual).toEqual(expected)
        }
      }
})

test.each(['fra', 'isl', 'deu_1996', 'por_PT'])('reads real text in %s', language => {
  const text = textOf(language)
    .normalize()
    .replace(/[^\0-\xFF’„“–]/g, '-')
    .repeat(30)
  for (const encode of [western, utf8, little])
    expect(decodeInChunks(encode(text), 4099, { fallback }) === text).toBe(true)
})

test('it throws rather than change its mind, wherever the cuts are', () => {
  const bytes = joined(utf8('é'), rows(400 * KIB), western('Köln'))
  for (const size of [1000, 64 * KIB])
    expect(messageOf(() => decodeInChunks(bytes, size, { fallback: 'koi8-r' }))).toMatch(
      /^decodeChunks: invalid utf-8 at offset 409603; it is too late for the fallback.*decodeChunks\('koi8-r'\)/,
    )
})

test.each([
  ['été ', [0, 63, 65, 130, 200, 300]],
  ['é', [65, 130, 200, 300]],
])('UTF-8 %j, ASCII and then a code page are refused as mixed', (start, gaps) => {
  for (const gap of gaps)
    for (const before of [0, 100 * KIB, 300 * KIB]) {
      const bytes = joined(rows(before), utf8(start), rows(gap * KIB), western('Köln\n'))
      const mixed = new RegExp(`offset ${bytes.length - 4}; .*mixed encodings`)
      expect(() => p.decodeTextWith({ fallback })(bytes)).toThrow(mixed)
      for (const size of [1001, bytes.length])
        expect(() => decodeInChunks(bytes, size, { fallback })).toThrow(mixed)
    }
})

test('UTF-8 that is cut short long after its last other character says so', () => {
  const bytes = joined(utf8('é'), rows(70 * KIB), utf8('é').subarray(0, 1))
  expect(() => p.decodeTextWith({ fallback })(bytes)).toThrow(/the file is cut short/)
})

// UTF-16 shares no text with UTF-8, so with it the buffer stays full.
test.each([fallback, 'utf-16le'])(
  'with %s, a fault in the last sample of the full buffer waits for what follows',
  fallback => {
    for (let shift = 1; shift <= 4; shift++) {
      const text = `${rows(256 * KIB - shift)}😀 and more`
      expect(decodeInChunks(utf8(text), 1001, { fallback }) === text).toBe(true)
    }
    const damaged = joined(rows(256 * KIB - 4), western('Köln'), utf8(' été, été'))
    expect(() => decodeInChunks(damaged, 1001, { fallback })).toThrow(/mixed encodings/)
  },
)

test('UTF-16 that was appended to a code page is still refused', () => {
  const bytes = joined(western('Köln'), rows(300 * KIB), little('.env\r\n'))
  expect(whole(bytes)).toEqual(REFUSED)
  expect(messageOf(() => decodeInChunks(bytes, 4096, { fallback }))).toMatch(/mixed encodings/)
})

test('a fallback that does not share ASCII reads the file from its start', () => {
  const text = '你好'.repeat(20_000) + '这说'.repeat(60_000)
  expect(decodeInChunks(little(text), 4096, { fallback: 'utf-16le' }) === text).toBe(true)
  const late = little('你好'.repeat(100_000) + '这说'.repeat(100))
  expect(messageOf(() => decodeInChunks(late, 4096, { fallback: 'utf-16le' }))).toMatch(/too late/)
})

test('with fatal: false, it uses the fallback and never throws', () => {
  const read = bytes => decodeInChunks(bytes, 999, { fallback, fatal: false })
  expect(read(western('Köln'))).toBe('Köln')
  expect(read(joined(utf8('é'), rows(300 * KIB), western('Köln'))).slice(-4)).toBe('K\uFFFDln')
  expect(read(joined(utf8('\uFEFF'), western('Köln')))).toBe('K\uFFFDln')
  forAll(mixture, bytes => {
    const [lenient, strict] = [read(bytes), whole(bytes)]
    if (typeof strict === 'string') expect(lenient).toBe(strict)
  })
})

test('each pass over a stream chooses afresh, and fp takes the option', () => {
  const decode = fp.decodeChunks(undefined, { fallback })
  const results = [western, utf8, western].flatMap(encode => [...decode([encode('Köln')])])
  expect(results).toEqual(Array(3).fill({ _tag: 'Right', right: 'Köln' }))
})

test('the errors of a stream advise what takes a stream', () => {
  const messages = [
    western('Köln'),
    little('привет'),
    utf8('привет').subarray(0, -1),
    utf8('\x1B$B'),
  ].map(bytes => messageOf(() => decodeInChunks(bytes, 3)))
  expect(messages).toEqual(
    [
      "decodeChunks(undefined, { fallback: 'windows-1252' })",
      "decodeChunks('utf-16le')",
      "decodeChunks('utf-8')",
      "decodeChunks(undefined, { fallback: 'iso-2022-jp' })",
    ].map(advice => expect.stringContaining(advice)),
  )
})

test('a bad fallback is refused at the first call', () => {
  expect(() => p.decodeChunks('utf-8', { fallback })).toThrow(/^decodeChunks: .* not both/)
  expect(() => p.decodeChunks(undefined, { fallback: 'klingon' })).toThrow(RangeError)
  expect(() => p.decodeChunks(undefined, { fallback: true })).toThrow(TypeError)
  expect(() => p.decodeAs('utf-8', { fallback })).toThrow(RangeError)
})
