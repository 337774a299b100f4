// A byte order mark is believed, unless a line of another encoding follows.
import fc from 'fast-check'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll } from '../support/text.js'
import { big, decodeInChunks, joined, latin1, little, messageOf, utf8 } from './files.js'

const texts = languages.map(textOf).filter(text => text.length > 500)
/** One text for each block of 128 code points that the declarations are written in. */
const scripts = [...new Map(texts.map(text => [text.codePointAt(300) >> 7, text])).values()]
/** Read as bytes, these scripts look like 8-bit text or hold its line ends. */
const lookalikes = ['pan', 'guj', 'mal', 'cmn_hans', 'jpn', 'kor', 'zgh'].map(textOf)

const pieceOf = (sources, min, max) =>
  fc
    .tuple(fc.constantFrom(...sources), fc.nat(450), fc.integer({ min, max }))
    .map(([text, start, size]) => text.slice(start, start + size).toWellFormed())
const mixture = fc
  .array(
    fc.oneof(
      pieceOf(scripts, 1, 8),
      pieceOf(lookalikes, 1, 4),
      fc.constantFrom('🙏🙏', '……', 'ੴ', 'ૐ', 'ഊ', '上', '\n', '\r\n', '\x1B$B'),
    ),
  )
  .map(pieces => pieces.join(''))
const chunkSize = fc.integer({ min: 1, max: 9 })

const expectRead = (text, size) => {
  for (const encode of [utf8, little, big]) {
    const bytes = encode(`\uFEFF${text}`)
    expect([p.decodeText(bytes), decodeInChunks(bytes, size)]).toEqual([text, text])
  }
}

const expectMixed = (bytes, size) => {
  expect(messageOf(() => p.decodeText(bytes))).toMatch(/mixed encodings/)
  expect(messageOf(() => decodeInChunks(bytes, size))).toMatch(/mixed encodings/)
}

test.each([
  '🙏🙏ੴ',
  '🙏🙏ૐ નમઃ',
  'シク教のシンボルはੴです',
  'a\x1B$b',
  '\x1B$B$3$s\x1B(B',
  'a\0b\0c\0d\0e',
  '\x01\x02\0\0\0\x03',
])('%j is read', text => expectRead(text, 1))

/** Nothing can tell such text from appended lines: 키上ഊ in big-endian order is `ФN\n\r\n`. */
const spellsLinesOfUtf8 = text =>
  [little, big].some(encode => /^[^\0\uFFFD]+\n$/.test(String(encode(text.split('\n').at(-1)))))

test('mixtures of every script are read', () =>
  forAll(
    mixture.filter(text => !spellsLinesOfUtf8(text)),
    chunkSize,
    expectRead,
  ))

test('a line of real text in the other encoding is refused', () =>
  forAll(
    pieceOf(scripts, 1, 40),
    pieceOf(texts, 30, 50).map(piece => piece.replaceAll('\n', ' ')),
    fc.constantFrom('\n', '\r\n'),
    fc.constantFrom(little, big),
    chunkSize,
    (text, line, end, wide, size) => {
      expectMixed(joined(wide(`\uFEFF${text}\r\n`), utf8(line + end)), size)
      expectMixed(joined(utf8(`\uFEFF${text}\n`), wide(`${line}\r\n`)), size)
    },
  ))

test.each([
  ['a line of UTF-16 with no line end', joined(utf8('\uFEFFdist\n'), little('.env'))],
  ['the same in big-endian order', joined(utf8('\uFEFFdist\n'), big('.env'))],
  ['a line of UTF-16 after an open line', joined(utf8('\uFEFFdist'), little('ഒരാൾ\n'))],
  ['a line right after the mark', joined(little('\uFEFF'), utf8('install\n'))],
  ['a line between two of UTF-16', joined(little('\uFEFFa\n'), utf8('install\n'), little('b\n'))],
  ['a name between them', joined(little('\uFEFFa\n'), utf8('.DS_Store\n'), little('b\n'))],
  ['a line in a code page', joined(little('\uFEFFa\r\n'), latin1('\x82\xa0\x82\xa2\r\n'))],
])('%s is refused', (_, bytes) => [1, 2, 5].forEach(size => expectMixed(bytes, size)))

test('fatal: false never throws on data', () => {
  const part = fc.oneof(
    fc.uint8Array(),
    fc
      .tuple(fc.constantFrom(utf8, little, big, p.encodeAs('utf-32le')), mixture)
      .map(([encode, text]) => encode(text)),
  )
  const mark = fc.constantFrom(utf8(''), utf8('\uFEFF'), little('\uFEFF'), big('\uFEFF'))
  forAll(mark, part, part, chunkSize, (first, second, third, size) => {
    const bytes = joined(first, second, third)
    expect(decodeInChunks(bytes, size, { fatal: false })).toBe(
      decodeInChunks(bytes, bytes.length, { fatal: false }),
    )
  })
})
