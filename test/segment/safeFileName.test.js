import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix, win32 } from 'node:path'
import fc from 'fast-check'
import { safeFileName, safeFileNameWith, stripInvisible } from 'ponystring'
import * as unicode18 from 'ponystring/unicode18'
import { expect, onTestFinished, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom, view } from '../support/text.js'

const a = count => 'a'.repeat(count)

test.each([
  ['a<>:"/\\|?*b', 'a_________b'],
  ['../../etc/passwd', '.._.._etc_passwd'],
  ['C:\\Users\\me\\cv.doc', 'C__Users_me_cv.doc'],
  ['\u3000 notes. .\u00A0\n', 'notes'],
  ['a\tb\r\nc\x85d\u2028e\0f\x7F', 'a b c d ef'],
  ['gpj\u202E.exe', 'gpj.exe'],
  ['\uD83D\u200B\uDE00😀', '__😀'],
  ['*\uFE0F\u20E3', '_\u20E3'],
  ...['', '.', '..', ' . ', '.\u200B.', '\u2800'].map(text => [text, '_']),
  ['aux.tar.gz', 'aux_.tar.gz'],
  ['Con  .txt', 'Con_  .txt'],
  [' n\u200Bul. ', 'nul_'],
  ...['PRN', 'conin$', 'CONOUT$', 'com0', 'COM¹', 'lpt³', 'LPT9'].map(name => [name, `${name}_`]),
])('%j becomes %j', (text, expected) => expect(onBoth(safeFileName, text)).toBe(expected))

test.each([
  ['its extension', `${'é'.repeat(200)}.jpeg`, `${'é'.repeat(125)}.jpeg`],
  ['the longest extension', `${a(300)}.${'é'.repeat(8)}`, `${a(238)}.${'é'.repeat(8)}`],
  ['no longer extension', `${a(300)}.${'é'.repeat(8)}b`, a(255)],
  ['.tar and its extension', `${a(300)}.tar.gz`, `${a(248)}.tar.gz`],
  ['.tar in capitals', `${a(300)}.TAR.BZ2`, `${a(247)}.TAR.BZ2`],
  ['no other part before its extension', `${a(300)}.star.gz`, `${a(252)}.gz`],
  ['whole graphemes', `${a(245)}👩\u200D🚀`, a(245)],
  ['no dot or space at its end', `${a(253)}. ${a(20)}`, a(253)],
  ['no joiner at its end', `${a(250)}ب\u200Cب`, `${a(250)}ب`],
  ['no device', `con${' '.repeat(300)}x`, 'con_'],
  ['room for the _ of a device', `con.${a(247)}.txt`, `con_.${a(246)}.txt`],
  ['a stem', `a${'\u0301'.repeat(3000)}.png`, '_.png'],
])('a name that is cut has %s', (_, text, expected) =>
  expect(onBoth(safeFileName, text)).toBe(expected),
)

test('a good name is returned as is, in every language', () => {
  const titles = languages.map(language => {
    const [title] = /[\p{L}\p{M} ]{1,60}/u.exec(textOf(language))
    return `${title.trim()} 2.txt`.trim()
  })
  const others = [
    '.gitignore',
    'console.log',
    'com10',
    'a.con',
    'e\u0301',
    '👩\u200D🚀.png',
    a(255),
  ]
  for (const name of [...titles, ...others]) {
    const units = view(name)
    expect(safeFileName(name)).toBe(name)
    expect(safeFileName(units)).toBe(units)
  }
})

const pieces = [
  ...'a é.../\\:*\0\t\r\n\u00A0\u200B\u200C\u200D\u034F\u0301\u0600\u2800\uFE0F⠁ب😀🏴🇩',
  ...['\uD83D', '\uDE00', 'con', 'LPT¹', '.txt', '.html', '.tar'],
  ...[' ', '.', 'a', 'ب\u200C', '\u0301\u034F', '\u2800', '👩\u200D'].flatMap(piece =>
    [40, 83, 125, 248].map(count => piece.repeat(count)),
  ),
]
const anyName = fc.oneof(
  textFrom(pieces, 4),
  textFrom(pieces),
  fc.string({ unit: 'binary', maxLength: 120, size: 'max' }),
)

test.each([
  ['15.1', safeFileName, stripInvisible],
  ['18', unicode18.safeFileName, unicode18.stripInvisible],
])('with Unicode %s, a result is one valid name, and final', (_, sanitize, strip) =>
  forAll(anyName, text => {
    const name = onBoth(sanitize, text)
    expect(name).not.toMatch(/^$|^\s|[\s.]$|[<>:"/\\|?*\p{Cc}\p{Cs}]/u)
    expect(name.split('.')[0]).not.toMatch(/^(con|lpt¹) *$/i)
    expect([posix.basename(name), win32.basename(name), strip(name)]).toEqual([name, name, name])
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255)
    expect(sanitize(name)).toBe(name)
  }),
)

test('the file system takes each result, and gives the same name back', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ponystring-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  forAll(anyName, text => {
    const name = safeFileName(text)
    writeFileSync(join(folder, name), '')
    expect(readdirSync(folder)).toEqual([name])
    rmSync(join(folder, name))
  })
})

test.each([
  [10, 'ééééééé.png', 'ééé.png'],
  [8, 'backup.tar.gz', 'b.tar.gz'],
  [8, 'été.tar.gz', '_.tar.gz'],
  [8, 'backup.tar.bz2', 'back.bz2'],
  [8, 'notes.markdown', 'notes.ma'],
  [8, 'con.txt', 'con_.txt'],
  [8, 'con.html', 'co.html'],
  [8, 'console.html', 'co.html'],
  [8, 'CONOUT$', 'CONOUT$_'],
])('in %i bytes, %j becomes %j', (maxBytes, text, expected) =>
  expect(onBoth(safeFileNameWith({ maxBytes }), text)).toBe(expected),
)

test('under any limit, a result fits, and is safe and final', () =>
  forAll(
    anyName,
    fc.oneof(fc.integer({ min: 8, max: 16 }), fc.integer({ min: 8, max: 255 })),
    (text, maxBytes) => {
      const sanitize = safeFileNameWith({ maxBytes })
      const name = onBoth(sanitize, text)
      expect(Buffer.byteLength(name)).toBeLessThanOrEqual(maxBytes)
      expect([sanitize(name), safeFileName(name)]).toEqual([name, name])
      expect(safeFileNameWith()(text)).toBe(safeFileName(text))
    },
  ))

test.each([7, 256, 10.5, NaN, Infinity])('%d is no limit', maxBytes =>
  expect(() => safeFileNameWith({ maxBytes })).toThrow(RangeError),
)

test('an error names the function', () => {
  expect(() => safeFileName(undefined)).toThrow(/^safeFileName: expected a string/)
  expect(() => safeFileNameWith()(undefined)).toThrow(/^safeFileNameWith: expected a string/)
})
