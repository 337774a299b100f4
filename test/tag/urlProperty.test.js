// Random URLs, which the host's own parser reads.
import { domainToUnicode, fileURLToPath } from 'node:url'
import fc from 'fast-check'
import { html, url } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { forAll, RUNS, textFrom, view } from '../support/text.js'
import { builders } from './urlBuilders.js'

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

describe('a base in html', () => {
  test('never changes the site of the base', () => {
    const page = 'https://page.example/'
    const piece = textFrom([...'//\\\t .?#@', 'https:', 'b.example'], 4)
    forAll(piece, piece, (base, rest) => {
      const href = builders.html('§§', base, `/${rest}`)
      if (href === undefined || !URL.canParse(href, page)) return
      const site = URL.canParse(base, page) ? new URL(base, page).origin : undefined
      expect(new URL(href, page).origin).toBe(site)
    })
  })

  test.each(['§://', '§//', '§s://', '§§://', '§§//', '§+ssl://', ' §\n://'])(
    'a value in the scheme of %j never chooses the host',
    start =>
      forAll(textFrom([...'/\\:?#\t', '//', 'https', 'http:', 'b.example'], 5), scheme => {
        const href = builders.html(`${start}a.example/reset`, scheme, '')
        if (href !== undefined) expect(new URL(href, 'https://c.example').host).toBe('a.example')
      }),
  )

  test('a base, a prefix and a path never join into another host', () => {
    const pieces = [
      '',
      '/',
      '//',
      '/a',
      '/b.example',
      '//b.example',
      '/\\b.example',
      '/\t/b.example',
    ]
    for (const base of ['', '/', '/a'])
      for (const prefix of pieces)
        for (const path of pieces) {
          const [, href] = `${html`<a href="${base}${prefix}${path}">`}`.split('"')
          expect(['a.example', '']).toContain(new URL(href, 'https://a.example').host)
        }
  })
})

test.each(['url', 'html'])("%s's shortcuts for strings give what a view gives", tag => {
  const start = fc.constantFrom('', '/', '/a', 'a/', '?', 'https://a.example/', '//a.example')
  const text = textFrom([...'/\\.:@?# a', '%2e', 'e', 'https://a.example/'], 3)
  forAll(start, textFrom([...'§§/.?', '%2'], 4), text, text, (start, rest, ...values) => {
    const source = `${start}§${rest}`
    expect(builders[tag](source, ...values)).toBe(builders[tag](source, ...values.map(view)))
  })
})

describe.each(Object.entries(builders))('a URL in %s', (_, build) => {
  test('a parser finds each value in the part where the template put it', () => {
    const noise = textFrom([...'ag01.:/\\?#@[]% \n-é\u3000', '::', '80', '256', '0x'], 5)
    const valueLike = (...samples) =>
      fc.oneof({ arbitrary: fc.constantFrom(...samples), weight: 3 }, noise)
    const record = fc.record({
      protocol: valueLike('http:', 'https:', 'wss:'),
      user: valueLike('ann', 'a:1'),
      host: valueLike(
        'a.example',
        'münchen.example',
        '10.0.0.1',
        '[::1]',
        'a:81',
        '[1::]:81',
        '::1',
      ),
      port: valueLike('', '81', '65535'),
      segment: valueLike('a'),
      query: valueLike('a'),
    })
    const starts = ['§//', 'https://', 'ws://', 'ftp://']
    const decode = decodeURIComponent
    let accepted = 0
    const check = (start, hasUser, hasPort, { protocol, user, host, port, segment, query }) => {
      const pieces = [
        start === '§//' ? [start, protocol] : [start],
        hasUser ? ['§@', user] : [''],
        ['§', host],
        hasPort ? [':§', port] : [''],
        ['/x/§?q=§', segment, query],
      ]
      // An empty scheme is the page's.
      fc.pre(protocol !== '')
      const source = pieces.map(([literal]) => literal).join('')
      const result = build(source, ...pieces.flatMap(piece => piece.slice(1)))
      if (result === undefined) return
      accepted++
      if (URL.canParse(`http://[${host}]`)) host = `[${host}]`
      const parsed = new URL(result)
      const [, name, ownPort = ''] = /^([^]*?)(?::(\d+))?$/.exec(host)
      const isOwnPort = !hasPort && result.includes(`:${ownPort}/x/`) && ownPort !== ''
      const defaultPort = { 'http:': 80, 'ws:': 80, 'https:': 443, 'wss:': 443, 'ftp:': 21 }
      const portOf = text => Number(text || defaultPort[parsed.protocol] || -1)
      const hostname = isOwnPort ? name : host
      expect([
        parsed.protocol,
        decode(parsed.username),
        domainToUnicode(parsed.hostname),
        portOf(parsed.port),
        parsed.pathname.split('/').map(decode),
        [...parsed.searchParams],
      ]).toEqual([
        start === '§//' ? protocol : start.slice(0, -2),
        hasUser ? user : '',
        parsed.hostname[0] === '[' ? new URL(`http://${hostname}`).hostname : hostname,
        portOf(hasPort ? port : isOwnPort ? ownPort : ''),
        ['', 'x', segment],
        [['q', query]],
      ])
    }
    forAll(fc.constantFrom(...starts), fc.boolean(), fc.boolean(), record, check)
    expect(accepted).toBeGreaterThan(RUNS / 4)
  })

  test('no plain value changes a scheme, host or port that the template wrote in full', () => {
    const among = (...samples) => fc.constantFrom(...samples)
    const holes = among('', '§', '§§')
    const source = fc.record({
      scheme: among('https://', 'http:', 'ws://', 'redis://', '//', '§://', '§//', '§§//', '§s://'),
      user: among('', '', '§@', 'ann:§@', '§:§@'),
      host: among('a.example', 'www.shop.co.uk', '10.0.0.1', '[::1]'),
      afterHost: holes,
      port: among('', '', ':81', ':81§', ':81§§'),
      rest: among('', '/§', '//§', '/§/§', '\\§', '?§', '#§', '/a§@b.example'),
    })
    const punctuation = textFrom([...'/\\.:@?#%,;[] \t1a。', '//', 'b.example', '%2f'], 3)
    const text = fc.oneof(
      among('', 'http:', 'ws', 'b.example', '.b.example', '/a', '1'),
      punctuation,
    )
    const value = fc.oneof(
      { arbitrary: text, weight: 5 },
      text.map(view),
      fc.array(text, { maxLength: 2 }),
    )
    const page = 'ftp://page.example/'
    let accepted = 0
    forAll(
      source,
      fc.array(fc.array(value, { minLength: 10 }), { minLength: 5 }),
      (parts, calls) => {
        const { scheme, host, port } = parts
        const isSchemeOpen = scheme.includes('§')
        // The reference says that other schemes may have anything after an IPv6 address.
        fc.pre(host !== '[::1]' || !/redis|§s?:/.test(scheme))
        const meant = new URL(`${isSchemeOpen ? '//' : scheme}${host}${port.slice(0, 3)}`, page)
        for (const values of calls) {
          const result = build(Object.values(parts).join(''), ...values)
          if (result === undefined || !URL.canParse(result, page)) continue
          accepted++
          const found = new URL(result, page)
          expect(found.host, result).toBe(meant.host)
          if (!isSchemeOpen) expect(found.protocol, result).toBe(meant.protocol)
        }
      },
    )
    expect(accepted).toBeGreaterThan(RUNS)
  })

  test('a path can be decoded, and gives what the value meant', () =>
    forAll(textFrom([...'%%/ xé', '%4x', '%41']), rest => {
      const { pathname } = new URL(build('https://a.example§', `/x${rest}`))
      expect(decodeURIComponent(pathname)).toBe(`/x${rest.replaceAll('%41', 'A')}`)
    }))

  test('takes the IPv6 addresses that a parser takes', () => {
    const piece = fc.constantFrom('', '0', '1', 'a', 'b', 'FFFF', '12345', '1.2.3.4', '1.2.3')
    const hex = fc.constantFrom('0', 'a', 'FFFF')
    const pieces = fc.array(fc.oneof({ arbitrary: hex, weight: 2 }, piece), { maxLength: 9 })
    let accepted = 0
    forAll(pieces, fc.constantFrom(':', '::'), pieces, (front, middle, back) => {
      const address = front.join(':') + middle + back.join(':')
      const expected = URL.canParse(`http://[${address}]`) ? `http://[${address}]` : undefined
      if (expected) accepted++
      expect([build('http://[§]', address), build('http://§', `[${address}]`)]).toEqual([
        expected,
        expected,
      ])
      if (expected) expect(build('http://§', address)).toBe(expected)
    })
    expect(accepted).toBeGreaterThan(RUNS / 100)
  })

  test('a path after file:// names the same file', () =>
    forAll(textFrom([...'a/ #?%é:\n😀', '%20']), rest => {
      const result = build('file://§', `/x/${rest}`)
      expect(fileURLToPath(result, { windows: false })).toBe(`/x/${rest}`)
    }))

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
    expect(accepted).toBeGreaterThan(RUNS / 3)
  })
})
