import { createContext, runInContext } from 'node:vm'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import * as p from 'ponystring'
import * as fp from 'ponystring/fp'
import { describe, expect, test } from 'vitest'
import { bareRealm } from '../support/realm.js'
import { libraryScript } from '../support/scripts.js'
import { cutAt, forAll, isQuick, thinned } from '../support/text.js'
import { codesOf, encode, HONG_KONG, misreadings, samples } from './codePages.js'
import { decodeInChunks, inChunks, joined, latin1, little, messageOf, utf8 } from './files.js'

const hex = digits => Buffer.from(digits.replaceAll(' ', ''), 'hex')

describe.each(samples)('real text in %s', (page, text) => {
  const read = p.decodeTextWith({ fallback: page })
  const lines = text.split('\n')

  test('is read whole, and at every cut', () => {
    expect(read(encode(page, text))).toBe(text)
    const start = text.slice(0, isQuick ? 100 : 1000)
    expect(misreadings(p, page, encode(page, start), start)).toEqual([])
  })

  test('is read from a long stream, after ASCII, whose producer refills its buffer', () => {
    const long = 'a,b\r\n'.repeat(60_000) + text.repeat(isQuick ? 2 : 40)
    expect(decodeInChunks(encode(page, long), 4099, { fallback: page }) === long).toBe(true)
  })

  test('is read a line at a time, and so is UTF-8 or UTF-16', () => {
    const files = thinned(lines).map(line => `${line}\r\n`)
    for (const write of [file => encode(page, file), utf8, file => little(`\uFEFF${file}`)])
      expect(files.filter(file => read(write(file)) !== file)).toEqual([])
  })

  test('is not taken for UTF-16, even with a NUL after its last line', () => {
    const files = thinned([...lines.slice(0, -8).keys()]).flatMap(first => {
      const part = lines.slice(first, first + 8).join('\n')
      return ['\n', '\n\0', '.\n\0', `\r\n${'\0'.repeat(300)}`].map(end => part + end)
    })
    expect(files.filter(file => read(encode(page, file)) !== file)).toEqual([])
  })

  test('is refused without a fallback, with advice that works', () => {
    const bytes = encode(page, text)
    expect(messageOf(() => p.decodeText(bytes))).toMatch(
      page === 'iso-2022-jp'
        ? /ISO-2022.*decodeTextWith\(\{ fallback: 'iso-2022-jp' \}\)/
        : /legacy code page; .*decodeTextWith\(\{ fallback: .*must know the page.*garbles/,
    )
  })
})

const isPrivate = text => /[\uE000-\uF8FF]/.test(text)

// iconv-lite follows other sources than the Encoding Standard for these codes.
const DISPUTED = { 'koi8-u': ['ae', 'be'], macintosh: ['bd', 'db'] }

test.each(samples.map(([page]) => page).filter(page => page !== 'iso-2022-jp'))(
  'a code of %s is the character that iconv-lite has, or is refused',
  page => {
    const decode = p.decodeAs(page, { keepBom: true })
    const [wrong, lacking] = [[], []]
    const codes = page in DISPUTED ? codesOf(page) : thinned(codesOf(page))
    for (const bytes of codes.map(code => Buffer.from(code))) {
      // Most of these codes are unassigned, and iconv-lite reads them all the same.
      if (bytes.length === 4 && [0x84, 0xe3].includes(bytes[0])) continue
      const [ours, theirs] = [decode(bytes), iconv.decode(bytes, page, { stripBOM: false })]
      if (ours === theirs || theirs.includes('\uFFFD') || isPrivate(theirs)) continue
      ;(ours.includes('\uFFFD') ? lacking : wrong).push(bytes.toString('hex'))
    }
    expect(wrong).toEqual(DISPUTED[page] ?? [])
    if (page !== 'big5') expect(lacking).toEqual([])
  },
)

test.each([
  ['ibm866', '1a 1c 7f', '\x1A\x1C\x7F'],
  ['shift_jis', '82a0 1a', 'あ\x1A'],
  ['shift_jis', '80', '\x80'],
  ['shift_jis', '8240 822c 82', '\uFFFD@\uFFFD,\uFFFD'],
  ['koi8-u', 'ae be', 'ўЎ'],
  ['windows-874', 'a1 db', 'ก\uFFFD'],
  ['windows-1253', 'aa', '\uFFFD'],
  ['windows-1255', 'ca', '\u05BA'],
  ['gbk', 'a2e3 95328236', '€𠀀'],
  ['euc-kr', '8c63 b9e6 c652 c653', '똠방힣\uFFFDS'],
  ['euc-kr', 'a2e6 80 c9a1', '€\uFFFD\uFFFD'],
  ['euc-jp', '80 8fb0a1 8fb02c', '\uFFFD丂\uFFFD,'],
  ['big5', '8862 80 8140', 'Ê\u0304\uFFFD\uFFFD@'],
  ['gb18030', '81302c 8130812c', '\uFFFD0,\uFFFD0\uFFFD,'],
  ['gb18030', '8431a530 41', '\uFFFDA'],
  ['iso-2022-jp', '1b284931 1b284a5c7e 1b2842 1b2842 41', 'ｱ¥‾\uFFFDA'],
  ['iso-2022-jp', '1b24402422 24 1b2842 0e 1b41 1b24', 'あ\uFFFD\uFFFD\uFFFDA\uFFFD'],
])("%s reads %s as the standard does, whatever the host's faults", (page, digits, expected) => {
  expect(p.decodeAs(page)(hex(digits))).toBe(expected)
  // The second time, the codes are remembered.
  expect(p.decodeAs(page)(hex(digits))).toBe(expected)
})

test("a character that the host's page lacks is refused, and not garbled", () => {
  const bytes = encode('big5', `人${HONG_KONG}`)
  const hostLacksIt = new TextDecoder('big5').decode(bytes) !== `人${HONG_KONG}`
  expect(messageOf(() => p.decodeTextWith({ fallback: 'big5' })(bytes))).toEqual(
    hostLacksIt
      ? expect.stringMatching(/invalid big5 at offset 2; .*TextDecoder lacks/)
      : undefined,
  )
})

test('GB18030 has a byte order mark, and U+FFFD is no fault in it', () => {
  const bytes = hex('84319533 8431a437 84319533')
  expect(p.decodeAs('gb18030', { fatal: true })(bytes)).toBe('\uFFFD\uFEFF')
  expect([...p.decodeChunks('gb18030')(inChunks(bytes, 1))]).toEqual(['\uFFFD', '\uFEFF'])
  expect(p.decodeAs('gb18030', { keepBom: true })(bytes)).toBe('\uFEFF\uFFFD\uFEFF')
})

const pieces = '00 0a 24 30 41 7f 80 81 8e 8f a1 a4 b0 fe ff 1b 1b2442 1b2842 1b2849'.split(' ')
const noise = fc.array(fc.constantFrom(...pieces)).map(chosen => hex(chosen.join('')))

test.each(['shift_jis', 'euc-jp', 'euc-kr', 'gb18030', 'big5', 'iso-2022-jp', 'windows-874'])(
  'malformed %s gives the same text and the same error wherever it is cut',
  page =>
    forAll(noise, fc.array(fc.nat()), (bytes, positions) => {
      const chunks = cutAt(bytes, positions)
      const text = p.decodeAs(page)(bytes)
      expect([...p.decodeChunks(page)(chunks)].join('')).toBe(text)
      const message = messageOf(() => p.decodeAs(page, { fatal: true })(bytes))
      expect(messageOf(() => [...p.decodeChunks(page, { fatal: true })(chunks)])).toBe(
        message?.replace('decodeAs', 'decodeChunks'),
      )
      const offset = message ? Number(/offset (\d+)/.exec(message)[1]) : bytes.length
      expect(p.decodeAs(page)(bytes.subarray(0, offset))).toBe(text.split('\uFFFD')[0])
    }),
)

test('the offset of a fault in the fallback counts from the start of the stream', () => {
  const bytes = joined(utf8('a,b\n'.repeat(100_000)), encode('shift_jis', '山田'), hex('ff'))
  const options = { fallback: 'shift_jis' }
  for (const read of [p.decodeTextWith(options), file => decodeInChunks(file, 5000, options)])
    expect(() => read(bytes)).toThrow(/: invalid shift_jis at offset 400004;/)
  expect(decodeInChunks(bytes, 5000, { ...options, fatal: false }).slice(-3)).toBe('山田\uFFFD')
  expect(fp.decodeTextWith(options)(bytes).left).toBeInstanceOf(SyntaxError)
})

test('ISO-2022-JP is known by its escapes, but not by those of a terminal', () => {
  const options = { fallback: 'iso-2022-jp' }
  for (const read of [p.decodeTextWith(options), file => decodeInChunks(file, 1, options)]) {
    expect(read(latin1('\x1B(I1\x1B(B'))).toBe('ｱ')
    expect(read(utf8('\x1B[32mété\x1B(B\x1B[m'))).toBe('\x1B[32mété\x1B(B\x1B[m')
  }
})

test.each([
  [' SJIS\n', '82a0', 'あ'],
  ['cp1250', 'c8', 'Č'],
  ['GB2312', 'c8cb', '人'],
  ['ks_c_5601-1987', 'b0a1', '가'],
  ['csISO2022JP', '1b24422422', 'あ'],
  ['logical', 'e0', 'א'],
  ['cp874', 'a1', 'ก'],
  ['CP932', '82b1 8740', 'こ①'],
  ['cp936', 'c8cb', '人'],
  ['cp949', '8c63', '똠'],
  ['cp950', 'a448', '人'],
  ['latin-1', 'e9 80', 'é€'],
])('%j is a label', (label, digits, expected) =>
  expect(p.decodeAs(label)(hex(digits))).toBe(expected),
)

test('bytes may lie in shared memory', () => {
  const bytes = new Uint8Array(new SharedArrayBuffer(2)).fill(0xb0)
  expect(p.decodeAs('gbk')(bytes)).toBe('鞍')
})

const bare = bareRealm().library

test("a name counts as a label if Node's TextDecoder has it, even where there is none", () => {
  const prefixes =
    'windows- cp x-cp ibm ms dos- l latin csisolatin ecma- iso-ir- iso-8859- iso8859- iso8859 iso_8859-'
  const numbered = prefixes
    .split(' ')
    .flatMap(prefix => Array.from({ length: 1300 }, (_, number) => prefix + number))
  const named = [
    ...Object.keys(iconv.encodings),
    'ks_c_5601-1987',
    'iso_8859-9:1989',
    'x-mac-roman',
  ]
  const disputed = [...thinned(numbered), ...named].filter(name => {
    const isLabel = !/unknown encoding/.test(messageOf(() => bare.decodeAs(name)))
    return isLabel !== (messageOf(() => new TextDecoder(name)) === undefined)
  })
  // Our own names, and the one page that Node may lack.
  const expected = /^(cp(874|932|936|949|950)|utf(16|32)(le|be)?|ucs2|iso-8859-16)$/
  expect(disputed.filter(name => !expected.test(name))).toEqual([])
})

const firstCalls = {
  decodeAs: (library, label) => library.decodeAs(label),
  decodeChunks: (library, label) => library.decodeChunks(undefined, { fallback: label }),
  decodeTextWith: (library, label) => library.decodeTextWith({ fallback: label }),
}

describe.each(Object.entries(firstCalls))('the first call of %s throws', (name, call) => {
  const refusal = cause => ({
    name: 'RangeError',
    message: expect.stringMatching(new RegExp(`^${name}: cannot read ".*": .*${cause}$`)),
  })

  test('in a bare realm', () =>
    expect(() => call(bare, 'shift_jis')).toThrow(
      expect.objectContaining(refusal('this host has no TextDecoder')),
    ))

  test.each(['iso-2022-kr', 'replacement'])('for %j', label =>
    expect(() => call(p, label)).toThrow(expect.objectContaining(refusal('TextDecoder lacks it'))),
  )

  test.each(['klingon', 'constructor', 'koi8 r', 'windows-1259', 'cp437', ''])(
    'for %j, which is no label, and does not blame the host',
    label => {
      for (const library of [p, bare]) {
        const message = messageOf(() => call(library, label))
        expect(message).toMatch(`${name}: unknown encoding "${label}": it is not a label`)
        expect(message).not.toMatch(/host|TextDecoder/)
      }
      expect(() => call(p, label)).toThrow(RangeError)
    },
  )

  test.each([
    ['reads every label as UTF-8', () => new TextDecoder()],
    ['also claims the label', encoding => ({ encoding, decode: p.decodeUtf8 })],
  ])('with a polyfill that %s', (_, make) => {
    const globals = {
      TextDecoder: function (label) {
        return make(label)
      },
    }
    const library = runInContext(`${libraryScript};ponystring`, createContext(globals))
    expect(() => call(library, 'gbk')).toThrow(
      expect.objectContaining(refusal('TextDecoder lacks it')),
    )
  })
})

test('encodeAs writes no code page of the host, and knows one from a name that is no label', () => {
  for (const label of ['shift_jis', 'cp932'])
    expect(() => p.encodeAs(label)).toThrow(/^encodeAs: expected one of .*legacy code pages/)
  expect(() => p.encodeAs('klingon')).toThrow(/^encodeAs: unknown encoding "klingon"/)
  for (const label of ['shift_jis', 'klingon']) expect(() => p.encodeAs(label)).toThrow(RangeError)
  expect(p.encodeAs('Latin-1')('é')).toEqual(Uint8Array.of(0xe9))
})
