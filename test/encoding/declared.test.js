// Files that name their own code page.
import fc from 'fast-check'
import * as p from 'ponystring'
import * as fp from 'ponystring/fp'
import { describe, expect, test } from 'vitest'
import { bareRealm } from '../support/realm.js'
import { cutAt, forAll, outcome, textFrom } from '../support/text.js'
import { encode, samples } from './codePages.js'
import { decodeInChunks, inChunks, joined, latin1, little, messageOf, utf8 } from './files.js'

const feed = name => `<?xml version="1.0" encoding="${name}"?>`
const BODY = '<a>Мир и труд</a>'
const russian = head => encode('windows-1251', head + BODY)

/** What each way of reading gives, without repeats. */
const readings = bytes => {
  const ways = [
    () => p.decodeText(bytes),
    () => p.decodeTextWith()(bytes),
    ...[7, 1000, 65_536].map(size => () => decodeInChunks(bytes, size)),
  ]
  return [...new Set(ways.map(way => outcome(way)).map(result => result.threw ?? result))]
}

describe.each(samples)('real text in %s', (page, text) => {
  test.each([
    ['a feed', `${feed(page)}<rss>${text}</rss>`],
    ['a page', `<!doctype html><html lang=x><meta charset=${page}><p>${text}`],
    ['a feed with much ASCII first', feed(page) + '<item/>\n'.repeat(40_000) + text],
  ])('is read from %s, and so is UTF-8 that declares the same', (_, file) => {
    for (const bytes of [encode(page, file), utf8(file)])
      expect(readings(bytes).map(result => result === file)).toEqual([true])
  })
})

test.each([
  "<?xml version='1.0' encoding = 'Windows-1251' standalone='yes' ?>",
  `\r\n ${feed('cp1251')}`,
  '<meta charset="windows-1251">',
  "<META\nCHARSET = ' WINDOWS-1251 '/>",
  '<meta/charset=windows-1251 >',
  '<meta http-equiv="Content-Type" content="text/html; charset=windows-1251">',
  `<meta content="text/html;charset='windows-1251'" http-equiv=content-type>`,
  '<meta http-equiv=Content-Type content=text/html; charset=windows-1251>',
  '<meta name="a > b" charset=windows-1251 charset=koi8-r>',
  '<meta charset=windows-1251><meta charset=koi8-r>',
  '<title>Привет</title><meta name=viewport><meta charset=windows-1251>',
  '<!-- <meta charset=koi8-r> --><!--><meta charset=windows-1251>',
  '<a title="<meta charset=koi8-r>"><meta charset=windows-1251>',
  '<meta charset=klingon><meta charset=windows-1251>',
  '<?xml version="1.0"?><meta charset="windows-1251"/>',
  `${feed('windows-1251')}<meta charset="koi8-r"/>`,
])('%j declares Windows-1251', head => expect(readings(russian(head))).toEqual([head + BODY]))

test.each([
  ...['klingon', 'constructor', '', 'utf-8', 'UTF-16', 'utf-32be', 'us-ascii'].map(feed),
  ...['x-user-defined', 'replacement', 'iso-2022-kr'].map(feed),
  `Begin a feed with ${feed('windows-1251')}`,
  '<?xml-stylesheet encoding="windows-1251"?>',
  '<!-- <meta charset=windows-1251> -->',
  '<!-- <meta charset=windows-1251>',
  '<script charset=windows-1251>',
  '<metadata charset=windows-1251>',
  '<meta data-charset=windows-1251>',
  '<meta name=description content="charset=windows-1251">',
])('%j declares no code page', head => {
  expect(readings(russian(head))).toEqual(['SyntaxError'])
  expect(() => p.decodeText(russian(head))).toThrow(/name it as the fallback/)
  expect(readings(utf8(head + BODY))).toEqual([head + BODY])
})

test('only the first 1,024 bytes count, and a name that they cut is not another name', () => {
  const fileOf = end => `${'<meta charset=iso-8859-15>'.padStart(end)}5 € net`
  expect(readings(encode('iso-8859-15', fileOf(1024)))).toEqual([fileOf(1024)])
  for (const end of [1025, 1026, 1027, 2000])
    expect(readings(encode('iso-8859-15', fileOf(end)))).toEqual(['SyntaxError'])
})

test('ISO-8859-1 is Windows-1252, which needs no host', () =>
  expect(bareRealm().library.decodeText(latin1(`${feed('ISO-8859-1')}5 \x80`))).toBe(
    `${feed('ISO-8859-1')}5 €`,
  ))

test("a byte order mark, UTF-16 and the caller's fallback outrank a declaration", () => {
  const file = feed('koi8-r') + BODY
  expect(readings(little(file))).toEqual([file])
  expect(readings(joined(utf8('\uFEFF'), encode('koi8-r', file)))).toEqual(['SyntaxError'])
  const [bytes, options] = [russian(feed('koi8-r')), { fallback: 'windows-1251' }]
  expect([p.decodeTextWith(options)(bytes), decodeInChunks(bytes, 3, options)]).toEqual([
    file,
    file,
  ])
})

test('a declaration does not excuse mixed encodings or bytes that the page lacks', () => {
  expect(readings(joined(utf8(feed('windows-1251') + BODY), russian('')))).toEqual(['SyntaxError'])
  expect(() => p.decodeText(latin1(`${feed('sjis')}\x82\xB1\xFF`))).toThrow(/invalid shift_jis/)
})

test('fp and fatal: false follow a declaration too', () => {
  const [bytes, file] = [russian(feed('cp1251')), feed('cp1251') + BODY]
  expect(fp.decodeText(bytes).right).toBe(file)
  expect([...fp.decodeChunks()([bytes])].map(({ right }) => right).join('')).toBe(file)
  expect(decodeInChunks(bytes, 5, { fatal: false })).toBe(file)
})

describe('on a host that lacks the page', () => {
  const { library } = bareRealm()
  const streamed = (bytes, size, options) =>
    [...library.decodeChunks(undefined, options)(inChunks(bytes, size))].join('')

  test.each([
    ['windows-1251', 0],
    ['windows-1251', 300_000],
    ['iso-2022-jp', 0],
  ])('the error names %s, after %i bytes of ASCII', (page, size) => {
    const head = feed(page) + ' '.repeat(size)
    const bytes = encode(page, head + BODY)
    const expected = `text in ${page} at offset ${head.length + 3}; the file declares that code page, but this host has no TextDecoder`
    expect(messageOf(() => library.decodeText(bytes))).toBe(`decodeText: ${expected}`)
    for (const chunkSize of [11, 65_536])
      expect(messageOf(() => streamed(bytes, chunkSize))).toBe(`decodeChunks: ${expected}`)
  })

  test('UTF-8 is still read, and fatal: false still refuses nothing', () => {
    const file = feed('windows-1251') + BODY
    expect([library.decodeText(utf8(file)), streamed(utf8(file), 5)]).toEqual([file, file])
    const bytes = russian(feed('windows-1251'))
    expect(streamed(bytes, 5, { fatal: false })).toBe(p.decodeUtf8(bytes))
  })
})

const markup = textFrom(
  [...'<>"\'= é', '<!--', '-->', '<meta ', 'charset=', '<meta charset=koi8-r>', feed('gbk')],
  6,
)

test('any markup gives the same wherever it is cut, and valid UTF-8 stays UTF-8', () =>
  forAll(markup, fc.array(fc.nat()), (text, positions) => {
    const bytes = latin1(text)
    expect(outcome(() => [...p.decodeChunks()(cutAt(bytes, positions))].join(''))).toEqual(
      outcome(() => p.decodeText(bytes)),
    )
    expect(p.decodeText(utf8(text))).toBe(text)
  }))

test.each(['<a b="c"', "='", '= ', '<!--', '<a', '<meta '])(
  'a head full of %j that is never closed takes no time',
  piece => {
    const text = `<meta ${piece.repeat(1024)}`
    expect(p.decodeText(utf8(text))).toBe(text)
  },
)
