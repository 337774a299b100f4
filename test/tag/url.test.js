import fc from 'fast-check'
import { decodeHTMLAttribute } from 'entities'
import { html, unsafeUrl, url } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { forAll, textFrom, view } from '../support/text.js'
import { fill } from './template.js'

describe('url', () => {
  test('a value is one component', () =>
    forAll(textFrom([...'a./\\?#&=%+ \né😀:@', '%2e']), value => {
      fc.pre(value !== '.' && value !== '..')
      const parsed = new URL(url`https://a.b/x/${view(value)}/y?q=${value}#${value}`)
      expect([
        parsed.pathname.split('/').map(decodeURIComponent),
        [...parsed.searchParams],
        decodeURIComponent(parsed.hash.slice(1)),
      ]).toEqual([['', 'x', value, 'y'], [['q', value]], value])
    }))

  test('refuses what would lead elsewhere', () => {
    const calls = [
      () => url`/a/${'.'}`,
      () => url`${'..'}/a`,
      () => url`/${'.'}${'.'}?a`,
      () => url`/%2E${'.'}/`,
      () => url`/${''}/${'a.b'}`,
      () => url`/${undefined}`,
    ]
    for (const call of calls) expect(call).toThrow(/^url: /)
    expect(url`../${'..'}a/?b=/${'..'}`).toBe('../..a/?b=/..')
  })
})

/** Each gives the URL, or undefined if the tag will not. */
const builders = {
  url: (source, ...values) => {
    try {
      return fill(url, source, ...values)
    } catch (error) {
      expect(error.message).toMatch(/^url: .*unsafeUrl/)
    }
  },
  html: (source, ...values) => {
    const href = decodeHTMLAttribute(
      String(fill(html, `<a href="${source}">`, ...values)).slice(9, -2),
    )
    return href === 'about:invalid' ? undefined : href
  },
}

describe.each(Object.entries(builders))('a URL in %s', (_, build) => {
  test.each([
    ['https://§.a.example:§/x', ['eu', 8080], 'https://eu.a.example:8080/x'],
    ['http://§/x', ['localhost:3000'], 'http://localhost:3000/x'],
    ['http://§/x', ['[::1]:80'], 'http://[::1]:80/x'],
    ['http://node§:80/', [2], 'http://node2:80/'],
    ['https://a.example§', ['/docs/é x?a=%20'], 'https://a.example/docs/%C3%A9%20x?a=%20'],
    ['https://§§', ['a.example', '/b'], 'https://a.example/b'],
    ['https://a.example:§/b', ['#'], 'https://a.example:%23/b'],
    ['https://a.example§/x', [''], 'https://a.example/x'],
    ['postgres://§:§@db/x', ['a/b', 'c@d'], 'postgres://a%2Fb:c%40d@db/x'],
    ['file:///§', ['a'], 'file:///a'],
    ['§/users/§', [new URL('https://a.example/v1/'), 'a/b'], 'https://a.example/v1/users/a%2Fb'],
    ['/go?to=§', [new URL('https://a.example')], '/go?to=https%3A%2F%2Fa.example%2F'],
    ['/s?§', [new URLSearchParams({ q: 'a b', n: 2 })], '/s?q=a+b&n=2'],
    ['/s?a=1&amp;§', [new URLSearchParams({ q: '#' })], expect.stringMatching(/[&;]q=%23$/)],
    ['/s?next=§', [new URLSearchParams({ a: 1 })], '/s?next=a%3D1'],
    ['webcal://a.example/§', ['a b'], 'webcal://a.example/a%20b'],
    ['cid:§', ['logo'], 'cid:logo'],
    ['§/§', [unsafeUrl('app://a/b?'), 'c/d'], 'app://a/b?/c%2Fd'],
    ['/a/§', [unsafeUrl(view('../b'))], '/a/../b'],
  ])('%s with %j', (source, values, expected) => expect(build(source, ...values)).toEqual(expected))

  test.each([
    ['/§/§', ['', 'b.example']],
    ['\n/§\t\\§', ['', 'b.example']],
    ['https://§/§', ['', 'b.example']],
    ['https://§§', ['', '/b.example']],
    ['https://a.example§', ['.b.example']],
    ['https://a.example§§:80/', ['', '.b.example']],
    ['https://§a.example/', ['b']],
    ['http://10.0.0.1§/', [0]],
    ['https://a.example:80§/', [80]],
    ['§§', [new URL('app://a.example'), '.b.example']],
    ['§/users', [new URL('https://a.example/?q')]],
    ['/a/.\t§/b', ['.']],
    ['/a/§\n/b', ['..']],
    ['/a/§ ', ['..']],
    ['https://a.example§', ['/a/%2e%2e/b']],
  ])('%j with %j leads elsewhere', (source, values) =>
    expect(build(source, ...values)).toBeUndefined(),
  )

  test('values choose no origin that the literals did not leave open', () => {
    const base = 'https://base.example/'
    const starts = [
      '/',
      '/a',
      './',
      '?',
      'https://a.example',
      '//a.example:8080',
      ' HTTP://u@a.example',
      'https://§.a.example',
      'https://§:§@a.example',
      '\t/',
    ]
    const tail = textFrom(['§', '§', '/', '/', '\\', '\t', '\n', '?', '#'], 6)
    const value = textFrom([...'/\\.:@?#\t 1', 'b.example', '//', '%2f', '。'], 3)
    const siteOf = text => new URL(text, base).origin.replace(/\/\/.*\.(?=a\.example)/, '//')
    let accepted = 0
    forAll(
      fc.constantFrom(...starts),
      tail,
      fc.array(value, { minLength: 8 }),
      (start, rest, values) => {
        const source = start + rest
        // Where the literals begin with two slashes and a hole, they ask for any host.
        fc.pre(!/^[/\\]{2,}(?:§|[?#]|$)/.test(source.replace(/[\t\n]/g, '')))
        const result = build(source, ...values)
        if (result === undefined || !URL.canParse(result, base)) return
        accepted++
        const isRelative = !start.includes('example')
        expect(siteOf(result)).toBe(siteOf(isRelative ? base : start.replaceAll('§', 'x')))
      },
    )
    expect(accepted).toBeGreaterThan(500)
  })
})
