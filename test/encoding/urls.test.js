import fc from 'fast-check'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, onBoth, outcome, textFrom, view, RUNS } from '../support/text.js'

const ascii = Array.from({ length: 128 }, (_, unit) => String.fromCharCode(unit))
const plain = fc.oneof(textFrom(ascii), textFrom([...'a é中😀\uFEFF', '\uD800', '\uDC00']))
const escapes = [
  '%',
  '%2',
  '%2F',
  '%23',
  '%25',
  '%41',
  '%c3',
  '%A9',
  '%E2%82',
  '%AC',
  '%ED%A0%80',
  '%F0%9F%98%80',
  '%C0%80',
  '%EF%BB%BF',
  '%u4E2d',
  '%u',
]
const escaped = textFrom([...escapes, 'a', '1', '+'], 5)

test.each([
  ['encodeURI', encodeURI, plain],
  ['encodeURIComponent', encodeURIComponent, plain],
  ['legacyEscape', escape, plain],
  ['formEncode', input => `${new URLSearchParams({ a: input })}`.slice(2), plain],
  [
    'percentEncode',
    input =>
      encodeURIComponent(input.toWellFormed()).replace(
        /[!'()*]/g,
        mark => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
      ),
    plain,
  ],
  ['decodeURI', decodeURI, escaped],
  ['decodeURIComponent', decodeURIComponent, escaped],
  ['legacyUnescape', unescape, escaped],
  ['formDecode', input => new URLSearchParams(`a=${input}`).get('a'), escaped],
  [
    'percentDecode',
    input => new URLSearchParams(`a=${input.replaceAll('+', '%2B')}`).get('a'),
    escaped,
  ],
])('%s agrees with the host', (name, native, inputs) =>
  forAll(
    inputs,
    input => void expect(onBoth(p[name], input)).toEqual(outcome(() => native(input))),
  ),
)

test('real text goes there and back', () => {
  const text = view(textOf('tha'))
  expect([p.percentDecode(p.percentEncode(text)), p.decodeURI(p.encodeURI(text))]).toEqual([
    text,
    text,
  ])
})

test('a URIError has the name and the offset', () => {
  expect(() => p.decodeURI('ab%41%E2z')).toThrow(
    new URIError('decodeURI: a malformed escape at offset 5'),
  )
  expect(() => p.encodeURI('z\uD83C')).toThrow(
    new URIError('encodeURI: a lone surrogate at offset 1'),
  )
})

test('fromDataUrl agrees with fetch', async () => {
  const header = textFrom(
    [
      'text/HTML',
      'a/b',
      ';',
      ';',
      ' ',
      'Charset=X',
      'k="a;b"',
      'k=',
      ';base64',
      '; BASE64 ',
      'é',
      'a/b;k=?',
      '<',
      '//test:test/',
      '//test:80/',
      '//u@/',
      '/',
    ],
    4,
  )
  const body = textFrom(
    ['QUJD', 'QQ', '=', '%3D', '%', '%ff', ' ', '\n', 'é', '#x', ',', '/../'],
    4,
  )
  for (const [type, data] of fc.sample(fc.tuple(header, body), { seed: 1, numRuns: RUNS })) {
    const url = ` DATA:${type},${data}.`.replace(/\.$/, data.endsWith(' ') ? 'A' : '')
    if (/ [#?]/.test(url)) continue
    const expected = await fetch(url).then(
      async response => ({
        mediaType: response.headers.get('content-type'),
        bytes: [...new Uint8Array(await response.arrayBuffer())],
      }),
      () => ({ threw: 'SyntaxError' }),
    )
    expect(onBoth(p.fromDataUrl, url, { strings: true }), url).toEqual(expected)
  }
})

test('toDataUrl round-trips, and refuses a media type that would not', () => {
  const bytes = Uint8Array.of(0, 255, 7)
  expect(p.fromDataUrl(p.toDataUrl('image/png')(bytes))).toEqual({ mediaType: 'image/png', bytes })
  for (const type of ['png', 'a/b,c', 'a/b#', 'a/b\n'])
    expect(() => p.toDataUrl(type)).toThrow(RangeError)
  for (const url of ['https://example.com/,', 'data:text/plain'])
    expect(() => p.fromDataUrl(url)).toThrow(SyntaxError)
})
