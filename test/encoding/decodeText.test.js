import { createHash } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { isQuick, outcome, RUNS, thinned } from '../support/text.js'
import { big, decodeInChunks, joined, latin1, little, messageOf, utf8 } from './files.js'

const read = bytes => outcome(() => p.decodeText(bytes))

const samples = thinned(languages)
  .map(textOf)
  .flatMap(text => [text, `${text.split('\n')[0]}\n`])
const shown = texts => texts.map(text => text.slice(0, 40))

test('reads every language without a mark, whole or as one short line', () =>
  expect(
    shown(samples.filter(text => [utf8, little, big].some(encode => read(encode(text)) !== text))),
  ).toEqual([]))

test('a stray NUL or NUL padding leaves UTF-8 what it is', () => {
  const variants = text => [
    `${text}\0`,
    `${text} \0`,
    `\0${text}`,
    text.replace(/\n/, '\n\0'),
    text.replace(/\n/, '\0\n'),
    text + '\0'.repeat(512),
  ]
  expect(shown(samples.flatMap(variants).filter(text => read(utf8(text)) !== text))).toEqual([])
})

test('UTF-8 with a UTF-16 tail is refused as mixed', () => {
  const variants = text =>
    [little('.env\r\n'), big('.env\r\n'), little(`${text.slice(0, 2000)}\r\n`)].map(tail =>
      joined(utf8(text), tail),
    )
  const isMixed = bytes => /mixed encodings/.test(messageOf(() => p.decodeText(bytes)))
  const others = samples.filter(text => !variants(text).every(isMixed))
  // Three bytes before UTF-16 cannot be told from a file that is cut short.
  expect(others).toEqual(samples.filter(text => text === '1.\n'))
  expect(variants('1.\n').map(read)).toEqual(Array(3).fill({ threw: 'SyntaxError' }))
})

test.each([
  '一一一\u3000一\n',
  '가 가가',
  'a',
  'ab',
  'padded\0\0\0\0\0\0\0\0',
  '目次………………………………………………………………………… 1\n',
])('reads %j as UTF-16 of either order', text =>
  expect([little, big].map(encode => read(encode(text)))).toEqual([text, text]),
)

test.each([
  '',
  'a\0b',
  'ok\n\0',
  'one\0two\0three\0',
  'id,name\n1,Bob\n2,Alic\n\0',
  '\x1B[32mok\x1B(B\x1B[m',
  '\x01a\x02b',
  'a\x1B$b',
])('keeps %j as UTF-8', text => expect(read(utf8(text))).toBe(text))

const long = textOf('eng').repeat(8)
const noise = seed =>
  joined(
    ...Array.from({ length: 100 }, (_, i) => createHash('sha512').update(`${seed} ${i}`).digest()),
  )

test.each([
  [
    'a code page',
    latin1('café au lait'),
    /invalid utf-8 at offset 3; .*legacy code page;.*windows-1252/,
  ],
  [
    'a picture',
    Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'),
    /binary data, not text, at offset 0; check that this is the right file$/,
  ],
  ['an archive', gzipSync(long), /binary/],
  ['zeros', Buffer.alloc(64), /binary/],
  ['UTF-32', p.encodeAs('utf-32be')('some text 😀'), /UTF-32 without .*decodeAs\('utf-32be'\)/],
  ['UTF-16 with no space', little('привет'), /UTF-16 without .*decodeAs\('utf-16le'\)/],
  [
    'cut UTF-16',
    little('some text').subarray(0, -1),
    /offset 16; the file is cut short; decodeAs\('utf-16le'\)/,
  ],
  ['cut UTF-8', utf8('привет').subarray(0, -1), /offset 10; the file is cut short/],
  [
    'a line from PowerShell',
    joined(utf8('node_modules\r\n'), little('.env\r\n')),
    /mixed encodings/,
  ],
  [
    'the same after a mark and much text',
    joined(utf8(`\uFEFF${long}`), little('.env\r\n')),
    /mixed encodings/,
  ],
  ['a line from cmd', joined(little(`\uFEFF${long}`), utf8('.env\r\n')), /mixed encodings/],
  ['UTF-8 and a code page', joined(utf8(textOf('fra')), latin1('été\n')), /mixed encodings/],
  ['ISO-2022', utf8('\x1B$B$3$s\x1B(B'), /ISO-2022.* offset 0; .*fallback: 'iso-2022-jp'/],
  ['ISO-2022 after much ASCII', utf8(`${long}\x1B$B$3$s\x1B(B`), /ISO-2022/],
])('refuses %s, whole or in chunks', (_, bytes, message) => {
  expect(read(bytes)).toEqual({ threw: 'SyntaxError' })
  expect(messageOf(() => p.decodeText(bytes))).toMatch(message)
  for (const size of isQuick && bytes.length > 4096 ? [101, 4096] : [1, 3, 4096])
    expect(messageOf(() => decodeInChunks(bytes, size))).toMatch(
      new RegExp(message.source.replace('decodeAs', 'decodeChunks')),
    )
  expect(decodeInChunks(bytes, 4096, { fatal: false })).not.toBe('')
})

test('random bytes are binary data', () => {
  const seeds = Array.from({ length: Math.ceil(RUNS / 5) }, (_, seed) => seed)
  expect(seeds.filter(seed => !/binary/.test(messageOf(() => p.decodeText(noise(seed)))))).toEqual(
    [],
  )
})

test('decodeChunks agrees on real text', () => {
  for (const text of ['pan', 'guj', 'mal', 'cmn_hans', 'jpn'].map(language =>
    textOf(language).replaceAll('\n', '\r\n').repeat(8),
  ))
    for (const encode of [utf8, little, big])
      expect(decodeInChunks(encode(text), 1001) === text).toBe(true)
})

test('with fatal: false, decodeChunks reads the likeliest Unicode encoding', () => {
  const files = [latin1('café!'), little('привет'), p.encodeAs('utf-32be')('a😀'), utf8('\x1B$B')]
  expect(files.map(bytes => decodeInChunks(bytes, 3, { fatal: false }))).toEqual([
    'caf\uFFFD!',
    'привет',
    'a😀',
    '\x1B$B',
  ])
})

test('the advice for ISO-2022 works, and another fallback is not used for it', () => {
  const bytes = utf8('\x1B$B$3$s\x1B(B')
  const message = messageOf(() => p.decodeTextWith({ fallback: 'latin1' })(bytes))
  const [, fallback] = /fallback: '(.*)'/.exec(message)
  expect(p.decodeTextWith({ fallback })(bytes)).toBe('こん')
})

test('decodeTextWith reads a code page as told, and all else as decodeText does', () => {
  const decode = p.decodeTextWith({ fallback: 'latin1' })
  for (const text of ['té€', 'é', '„Fuß“ für', textOf('isl')]) {
    expect(
      [p.encodeAs('windows-1252'), utf8, little].map(encode =>
        decode(encode(text.length > 3 ? text : `a ${text}`)).slice(-text.length),
      ),
    ).toEqual([text, text, text])
  }
  for (const bytes of [
    gzipSync(long),
    noise(1),
    utf8('привет').subarray(0, -1),
    Uint8Array.of(0xef, 0xbb, 0xbf, 0xe9, 0x61),
  ])
    expect(() => decode(bytes)).toThrow(SyntaxError)
})
