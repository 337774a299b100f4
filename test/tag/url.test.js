// What `url` does apart from the rules that it shares with `html`, which urlRules.test.js has.
import { html, unsafeUrl, url } from 'ponystring'
import { expect, test } from 'vitest'
import { view } from '../support/text.js'
import { fill } from './template.js'

test('refuses to encode a base, and names the right way', () => {
  for (const base of ['https://a.example', view('//a.example'), '/api', url`/users/${1}`])
    expect(() => url`${base}/edit`).toThrow(/^url: .*new URL.*unsafeUrl/)
  expect(url`${'a:b/c'}/d?to=${'https://e'}`).toBe('a%3Ab%2Fc/d?to=https%3A%2F%2Fe')
})

test.each([
  ['§//a.example:8443/x', 'ws:'],
  ['§//a.example:8443/x', 'wss:'],
  ['§://db', 'postgres'],
  ['§://db', 'mongodb+srv'],
  ['§://db', 'a1.b-c'],
  ['§:3000', 'localhost'],
  ['§data:,a', ''],
  ['java§script:f()', ''],
])('in %s, takes %j, which html would not', (source, value) =>
  expect(fill(url, source, value)).toBe(source.replace('§', value)),
)

test('a path after a base of files may have a fragment, as after any base', () =>
  expect(url`${new URL('file:///')}${'/a#b'}`).toBe('file:///a#b'))

test('a scheme from a value decides how the rest is written', () => {
  const query = new URLSearchParams({ q: 'a b' })
  expect(url`${'Mongodb'}://${['a', 'b,c']}?${query}`).toBe('Mongodb://a,b%2Cc?q=a%20b')
  expect(url`${'HTTPS'}://a?${query}`).toBe('HTTPS://a?q=a+b')
  expect(url`${new URL('app://a/')}?${query}`).toBe('app://a/?q=a%20b')
})

test.each([
  ['jdbc:mysql://db.example§/app', '.b.example'],
  ['blob:https://a.example§/id', '.b.example'],
  ['mailto:ann@a.example§', '.b.example'],
])('does not protect the host in %s', (source, value) =>
  expect(fill(url, source, value)).toBe(source.replace('§', value)),
)

test('names a bad port, and keeps the password out of the message', () =>
  expect(() => url`https://${'ann'}:${'secret'}@db:${NaN}/x`).toThrow(
    /^url: a value cannot be a host or a port .* https:\/\/…@db:NaN\/x;/,
  ))

test('says what to do with a base that has a query', () => {
  const advice = /^url: the query or fragment of the base .*; remove them from the base, [^(]*$/
  const base = new URL('https://a.example/v2?rev=7')
  for (const value of [base, base.href, '/v2#top']) expect(() => url`${value}/jobs`).toThrow(advice)
  expect(() => url`${base}?page=${2}`).toThrow(advice)

  const parameters = new URLSearchParams(base.search)
  base.search = ''
  expect(url`${base}/jobs?${parameters}`).toBe('https://a.example/v2/jobs?rev=7')
})

test.each([
  ['§://a', 'a b'],
  ['§//a', 'a'],
  ['https://a.example§', '.b'],
  ['/§/a', ''],
  ['https://§', 'a b'],
  ['/§', '..'],
])('for %s with %j, names unsafeUrl as the way out', (source, value) =>
  expect(() => fill(url, source, value)).toThrow(
    /, giving .*; if you mean that, wrap the value in unsafeUrl\(\)$/,
  ),
)

test.each(
  [undefined, null, () => 'a', Promise.resolve('a'), Uint8Array.of(1), [[() => 'a']]].map(it => [
    it,
  ]),
)('refuses the value %s', value => expect(() => url`/${value}`).toThrow(/^url: expected /))

test('refuses an object that has no text', () => {
  for (const value of [{ q: 1 }, Object.create(null), new Map(), [{}]])
    expect(() => url`/s?${value}`).toThrow(/^url: .*URLSearchParams/)
  expect(() => html`<a href="/s?${{ q: 1 }}">`).toThrow(/^html: .*URLSearchParams/)
  expect(url`/${{ toString: () => 'id' }}/${'[object String]'}`).toBe('/id/%5Bobject%20String%5D')
})

test('an empty item of a nested array keeps its place in url, but not in html', () => {
  const list = [[], ['a', '']]
  expect([url`/${list}`, `${html`<a href="/${list}">`}`]).toEqual(['/%2Ca%2C', '<a href="/%2Ca">'])
})

test('takes parameters after a bare &, which html would not', () =>
  expect(url`/s?a=1&${new URLSearchParams({ q: '#' })}`).toBe('/s?a=1&q=%23'))

test('takes a template without values', () => expect(url`mailto:a@b`).toBe('mailto:a@b'))

test('writes a value with thousands of characters to encode', () =>
  expect(url`${unsafeUrl('/a')}${'/ '.repeat(5000)}`).toBe(`/a${'/%20'.repeat(5000)}`))
