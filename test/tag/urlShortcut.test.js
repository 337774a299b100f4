// The shortcuts change no result, as urlProperty.test.js shows. This checks that they are taken,
// without a clock: reading a URL calls `search`, and nothing else in a tag's call does.
import { html, url } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { template } from './template.js'

const searchesIn = (tag, source, values) => {
  const strings = template(...(tag === html ? `<a href="${source}">` : source).split('§'))
  const call = () => {
    try {
      tag(strings, ...values)
    } catch (error) {
      expect(error.message).toMatch(/^url: /)
    }
  }
  // `html` reads its template on the first call.
  call()
  const { search } = String.prototype
  let count = 0
  String.prototype.search = function (pattern) {
    count++
    return search.call(this, pattern)
  }
  try {
    call()
  } finally {
    String.prototype.search = search
  }
  return count
}

describe.each([
  ['url', url],
  ['html', html],
])('%s', (_, tag) => {
  test.each([
    'https://a.example/§?§',
    'http://a:1?§§',
    '//a.example#§§',
    '/a§/§',
    'docs/§§',
    'docs?§§',
    '?§§',
  ])('does not read %s, which has its host', source =>
    expect(searchesIn(tag, source, ['a.', 1])).toBe(0),
  )

  test.each([
    ['https://a.example§', 'a'],
    ['////§', 'a'],
    ['/§', 'a'],
    ['/a/%2§', 'a'],
    ['/a/§', ''],
    ['/a/§', '.a'],
    ['/a/§', ['a']],
  ])('reads %s with %j', (source, value) =>
    expect(searchesIn(tag, source, [value])).toBeGreaterThan(0),
  )

  test('does not read the URL again for each component', () => {
    const searchesFor = holes =>
      searchesIn(tag, `app:?${'§'.repeat(holes)}`, Array(holes).fill('a'))
    expect(searchesFor(20)).toBe(searchesFor(2))
  })
})

test('html does not read a whole link that has its host, whatever values follow it', () => {
  expect(searchesIn(html, '§', ['https://a.example/b'])).toBe(0)
  expect(searchesIn(html, '/a/§" id="§', ['b', 'c'])).toBe(0)
})
