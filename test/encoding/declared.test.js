// Files that name their own code page.
import fc from 'fast-check'
import * as p from 'ponystring'
import * as fp from 'ponystring/fp'
import { describe, expect, test } from 'vitest'
import { bareRealm } from '../support/realm.js'
import { cutAt, forAll, isQuick, outcome, textFrom } from '../support/text.js'
import { encode, samples } from './codePages.js'
import { decodeInChunks, inChunks, joined, latin1, little, messageOf, utf8 } from './files.js'

const feed = name => `<?xml version="1.0" encoding="${name}"?>`
const BODY = '<a>Мир и труд</a>'
const russian = head => encode('windows-1251', head + BODY)

/** What each way of reading gives, without repeats. */
const readings = bytes => {
  const sizes = isQuick && bytes.length > 65_536 ? [65_536] : [7, 1000, 65_536]
  const ways = [
    () => p.decodeText(bytes),
    () => p.decodeTextWith()(bytes),
    ...sizes.map(size => () => decodeInChunks(bytes, size)),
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
  ...['klingon', 'constructor', '', 'utf-8', 'UTF-16', 'utf-32be'].map(feed),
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

test.each(['us-ascii', 'ASCII'])('%s is Windows-1252, unless another page follows', label => {
  expect(readings(latin1(`${feed(label)}Caf\xE9 5 \x80`))).toEqual([`${feed(label)}Café 5 €`])
  const head = `${feed(label)}<meta charset="windows-1251"/>`
  expect(readings(russian(head))).toEqual([head + BODY])
})

describe('a page that declares Windows-1252, and has some UTF-8', () => {
  const KIB = 1024
  const HEAD = '<meta charset=iso-8859-1>'
  const asDeclared = p.decodeAs('windows-1252')
  /** A stray byte, and then these parts. */
  const pageOf = (...parts) => joined(latin1(`${HEAD}\xA9 `), ...parts)
  const spaces = size => Buffer.alloc(size, ' ')

  describe.each(['ISO-8859-1', 'windows-1252', 'latin1', 'us-ascii'])('as %s', label =>
    test.each([
      ['one character for one byte', '\xA9 f\xC3\xBCr', false],
      ['two for one', '\xA9 5 \xE2\x82\xAC f\xC3\xBCr Sie', true],
      ['one on each side of it', '\xC3\xBC \xA9 \xC3\xBC', true],
      ['two for two', '\xA9 \xC3\xBC \xA9 \xC3\xBC', false],
      ['three for two', '\xA9 \xC3\xBC \xA9 \xC3\xBC\xC3\xBC', true],
      ['two for a fault of two bytes', '\xE9\x94 \xC3\xBC\xC3\xBC', false],
      ['two for two, with one as the last byte', '\xA9 \xC3\xBC\xC3\xBC caf\xE9', false],
    ])('%s', (_, body, isMixed) => {
      const bytes = latin1(feed(label) + body)
      expect(readings(bytes)).toEqual([isMixed ? 'SyntaxError' : asDeclared(bytes)])
      for (let cut = 0; cut <= bytes.length; cut++)
        expect([...p.decodeChunks(undefined, { fatal: false })(cutAt(bytes, [cut]))].join('')).toBe(
          (isMixed ? p.decodeUtf8 : asDeclared)(bytes),
        )
    }),
  )

  test.each([0, 300 * KIB])('the error has the cause and the offset, after %i spaces', size => {
    const bytes = joined(utf8(HEAD), spaces(size), latin1('\xA9'), utf8(' 5 € für Sie'))
    const expected = `: invalid utf-8 at offset ${HEAD.length + size}; the file has mixed encodings`
    expect(() => p.decodeText(bytes)).toThrow(`decodeText${expected}`)
    for (const chunkSize of [11, 65_536])
      expect(() => decodeInChunks(bytes, chunkSize)).toThrow(`decodeChunks${expected}`)
  })

  test('a file is judged whole, and a stream by its sample', () => {
    const late = pageOf(spaces(256 * KIB), utf8('für 5 €'))
    expect(readings(pageOf(spaces(200 * KIB), utf8('für 5 €')))).toEqual(['SyntaxError'])
    expect(readings(late)).toEqual(['SyntaxError', asDeclared(late)])
    const early = pageOf(utf8('für 5 €'), spaces(256 * KIB), latin1('Caf\xE9 noir'))
    expect(readings(early)).toEqual([asDeclared(early), 'SyntaxError'])
  })

  test('a character that the end of the sample cuts is not invalid', () => {
    const start = pageOf(utf8('für 5 €'))
    const bytes = joined(start, spaces(256 * KIB - start.length - 1), utf8('€ net'))
    expect(readings(bytes)).toEqual(['SyntaxError'])
  })

  test("another page and the caller's fallback are believed at two for one", () => {
    const body = '\xA9 \xC3\xBC\xC3\xBC'
    expect(readings(latin1(feed('cp1251') + body))).toEqual([`${feed('cp1251')}© ГјГј`])
    expect(p.decodeTextWith({ fallback: 'latin1' })(latin1(HEAD + body))).toBe(`${HEAD}© Ã¼Ã¼`)
  })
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
