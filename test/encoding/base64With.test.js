// test/engines/base64.engines.js compares these functions with the natives, which Node 20 lacks.
import { describe, expect, test } from 'vitest'
import { realms } from '../support/realm.js'
import { forAll, onBoth } from '../support/text.js'
import { ALPHABETS, bytes, damaged, HANDLINGS } from './base64.js'

const REFUSED = { threw: 'SyntaxError' }

/** How a text may end after its whole chunks. A partial chunk is captured. */
const ENDS = {
  loose: /(?:\w\w(?:==)?|\w{3}=?)?/,
  strict: /(?:\w[AQgw]==|\w\w[AEIMQUYcgkosw048]=)?/,
  'stop-before-partial': /(?:\w\w==|\w{3}=|(\w{0,3}|\w\w=))/,
}

const byGrammar = (text, alphabet, handling) => {
  const digit = alphabet === 'base64' ? '[A-Za-z0-9+/]' : '[A-Za-z0-9_-]'
  const grammar = `^(?:\\w{4})*${ENDS[handling].source}$`.replaceAll('\\w', digit)
  const match = text.replace(/[ \t\n\f\r]/g, '').match(grammar)
  if (!match) return REFUSED
  const [whole, partial = ''] = match
  return [...Buffer.from(whole.slice(0, whole.length - partial.length), 'base64')]
}

describe.each(realms)('%s', (_, p) => {
  test('toBase64With pads either alphabet, unless it is told not to', () =>
    forAll(bytes, data => {
      const padded = Buffer.from(data).toString('base64')
      const url = Buffer.from(data).toString('base64url')
      const options = [
        undefined,
        { omitPadding: true },
        { alphabet: 'base64url' },
        { alphabet: 'base64url', omitPadding: true },
      ]
      expect(options.map(each => p.toBase64With(each)(data))).toEqual([
        padded,
        padded.replaceAll('=', ''),
        url.padEnd(padded.length, '='),
        url,
      ])
    }))

  test('toBase64With encodes text as UTF-8', () =>
    expect([
      onBoth(p.toBase64With({ alphabet: 'base64url' }), 'é??', { strings: true }),
      onBoth(p.toBase64With({ alphabet: 'base64', omitPadding: true }), 'é??', { strings: true }),
    ]).toEqual(['w6k_Pw==', 'w6k/Pw']))

  test.each([
    ['', [], [], []],
    ['QQ==', [65], [65], [65]],
    ['Q Q\n=\t= ', [65], [65], [65]],
    ['QUI=', [65, 66], [65, 66], [65, 66]],
    ['QQ', [65], REFUSED, []],
    ['QUI', [65, 66], REFUSED, []],
    ['QY==', [65], REFUSED, [65]],
    ['QUK=', [65, 66], REFUSED, [65, 66]],
    ['QUE=', [65, 65], [65, 65], [65, 65]],
    ['Q', REFUSED, REFUSED, []],
    ['QQ=', REFUSED, REFUSED, []],
    ...['=', 'Q=', 'QQ===', 'QUI==', 'QQ==Q', 'Q!', '-_'].map(text => [
      text,
      REFUSED,
      REFUSED,
      REFUSED,
    ]),
  ])('%j, when loose, strict and stopping before a partial chunk', (end, ...expected) => {
    for (const chunks of [0, 20]) {
      const text = 'AAAA'.repeat(chunks) + end
      expect(
        HANDLINGS.map(lastChunkHandling => onBoth(p.fromBase64With({ lastChunkHandling }), text)),
      ).toEqual(
        expected.map(last => (last === REFUSED ? last : [...Array(3 * chunks).fill(0), ...last])),
      )
    }
  })

  test.each(ALPHABETS)('fromBase64With follows the grammar of %s', alphabet =>
    forAll(damaged(alphabet), text => {
      for (const lastChunkHandling of HANDLINGS)
        expect(onBoth(p.fromBase64With({ alphabet, lastChunkHandling }), text)).toEqual(
          byGrammar(text, alphabet, lastChunkHandling),
        )
    }),
  )

  test('the bytes have a buffer of their own, of their size', () => {
    for (const text of ['AAAAAA', `${'AAAA'.repeat(20)}AA`]) {
      const decoded = p.fromBase64With({ lastChunkHandling: 'stop-before-partial' })(text)
      expect(decoded.buffer.byteLength).toBe(decoded.length)
    }
  })
})

const [[, p]] = realms

test('fromBase64With is loose, and takes the standard alphabet, by default', () =>
  expect(['+R', '-R'].map(text => onBoth(p.fromBase64With(), text))).toEqual([[0xf9], REFUSED]))

test('a result past the limit is refused by name', () =>
  expect(() => p.toBase64With({ omitPadding: true })(new ArrayBuffer(2 ** 29))).toThrow(
    new RangeError('toBase64With: result longer than 2^29 - 24 code units'),
  ))

test.each([
  ['QUI \n', 'missing padding at offset 3'],
  ['QR = =', 'stray bits in the last digit at offset 1'],
])('the strict mode says what is wrong with %j', (text, cause) =>
  expect(() => p.fromBase64With({ lastChunkHandling: 'strict' })(text)).toThrow(
    new SyntaxError(`fromBase64With: ${cause}`),
  ),
)

test.each([
  [
    'toBase64With',
    { alphabet: 'url' },
    TypeError,
    'alphabet to be one of base64, base64url, got "url"',
  ],
  ['toBase64With', { omitPadding: 1 }, TypeError, 'omitPadding to be of type boolean'],
  ['toBase64With', { padding: false }, RangeError, 'one of the options alphabet, omitPadding'],
  ['fromBase64With', { alphabet: 'BASE64' }, TypeError, 'alphabet to be one of'],
  [
    'fromBase64With',
    { lastChunkHandling: 'stop' },
    TypeError,
    'lastChunkHandling to be one of loose',
  ],
  ['fromBase64With', { lastChunkHandling: null }, TypeError, 'lastChunkHandling to be of type'],
])('the first call of %s refuses %j', (name, options, type, expected) => {
  expect(() => p[name](options)).toThrow(type)
  expect(() => p[name](options)).toThrow(`${name}: expected ${expected}`)
})
