import { readFileSync } from 'node:fs'
import { domainToUnicode, fileURLToPath } from 'node:url'
import fc from 'fast-check'
import { html, unsafeUrl, url } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { forAll, textFrom, view } from '../support/text.js'
import { fill } from './template.js'
import { builders } from './urlBuilders.js'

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

  test('refuses to encode a base, and names the right way', () => {
    for (const base of ['https://a.example', view('//a.example'), '/api', url`/users/${1}`])
      expect(() => url`${base}/edit`).toThrow(/^url: .*new URL.*unsafeUrl/)
    expect(url`${'a:b/c'}/d?to=${'https://e'}`).toBe('a%3Ab%2Fc/d?to=https%3A%2F%2Fe')
  })

  test('takes the scheme of a page or a socket', () => {
    for (const protocol of ['http:', 'https:', 'ws:', 'wss:'])
      expect(url`${protocol}//${'a.example:8443'}/x`).toBe(`${protocol}//a.example:8443/x`)
    expect(url`${'postgres'}://db`).toBe('postgres://db')
    expect(url`${'mongodb+srv'}://db`).toBe('mongodb+srv://db')
    expect(() => url`${'ftp:'}//a.example`).toThrow(/^url: .*must be http:, https:, ws: or wss:/)
  })

  test('a path after a base of files may have a fragment, as after any base', () =>
    expect(url`${new URL('file:///')}${'/a#b'}`).toBe('file:///a#b'))

  test('names a bad port, and keeps the password out of the message', () =>
    expect(() => url`https://${'ann'}:${'secret'}@db:${NaN}/x`).toThrow(
      /^url: a value cannot be a host or a port .* https:\/\/…@db:NaN\/x;/,
    ))

  test('says what to do with a base that has a query', () => {
    const advice = /^url: the query or fragment of the base .*; remove them from the base, [^(]*$/
    const base = new URL('https://a.example/v2?rev=7')
    for (const value of [base, base.href, '/v2#top'])
      expect(() => url`${value}/jobs`).toThrow(advice)
    expect(() => url`${base}?page=${2}`).toThrow(advice)

    const parameters = new URLSearchParams(base.search)
    base.search = ''
    expect(url`${base}/jobs?${parameters}`).toBe('https://a.example/v2/jobs?rev=7')
  })

  test('refuses an object that has no text', () => {
    for (const value of [{ q: 1 }, Object.create(null), new Map(), [{}]])
      expect(() => url`/s?${value}`).toThrow(/^url: .*URLSearchParams/)
    expect(() => html`<a href="/s?${{ q: 1 }}">`).toThrow(/^html: .*URLSearchParams/)
    expect(url`/${{ toString: () => 'id' }}/${'[object String]'}`).toBe('/id/%5Bobject%20String%5D')
  })
})

describe('a path after a base in html', () => {
  test.each([
    ['/shop', '/cart/1', '/shop/cart/1'],
    ['/shop/', '/cart', '/shop/cart'],
    ['', '/cart', '/cart'],
    ['..', '/cart', '../cart'],
    ['/', '/b.example', '/b.example'],
    ['/shop', '?page=2', '/shop?page=2'],
    ['/s?q=', '/a', '/s?q=%2Fa'],
    ['/shop/', 'a/b', '/shop/a%2Fb'],
    ['javascript:', '/a', undefined],
  ])('%j and %j', (base, path, expected) => expect(builders.html('§§', base, path)).toBe(expected))

  test.each([
    ['§/x', ['https://a.example/'], 'https://a.example/x'],
    ['§/x', [view('/shop/')], '/shop/x'],
    ['§/x', ['/\n'], '/x'],
    ['§§/x', ['/shop/', ''], '/shop/x'],
    ['§§/x', ['/', ''], '/x'],
    ['§//b.example', ['/'], undefined],
    ['§//b.example', ['wss:'], undefined],
    ['§://b.example', [''], undefined],
    ['§https://b.example', ['https://a.example/web/'], 'https://a.example/web/https://b.example'],
    ['§', [['/users/', 7]], '/users/7'],
    ['§/edit', [['/users/', [null, view('7')]]], '/users/7/edit'],
    ['§', [['/users/', 7].values()], '/users/7'],
    ['§', [['java', 'script:f()']], undefined],
    ['mailto:§', [new Set(['a@b', 'c@d'])], 'mailto:a@b,c@d'],
  ])('%s with %j', (source, values, expected) =>
    expect(builders.html(source, ...values)).toBe(expected),
  )

  test('a value cannot choose where code loads from, even one that is no host', () => {
    expect(() => html`<script src="${['/a', '.js']}"></script>`).toThrow(/where code loads/)
    expect(() => html`<script src="https://${'a b'}/a.js"></script>`).toThrow(/where code loads/)
  })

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

  test('a base may not push the literal path into its query', () =>
    expect(builders.html('§/public', '/x#')).toBeUndefined())
})

test('the table of roles has the rows of the reference, in its order', () => {
  const namesIn = (file, pattern) =>
    [...readFileSync(file, 'utf8').matchAll(pattern)].map(([, name]) => name.toLowerCase())
  const [head, ...rows] = namesIn('src/tag/url.ts', /^ \* \| ([\w ]+) (?:\|.*){4}$/gm)
  expect(head).toBe('role')
  expect(namesIn('src/tag/internal/url/roles.ts', /^ {2}{ name: '(.*?)'/gm)).toEqual(rows)
})

test.each(['url', 'html'])("%s's shortcuts for strings give what a view gives", tag => {
  const start = fc.constantFrom('', '/', '/a', 'a/', '?', 'https://a.example/', '//a.example')
  const text = textFrom([...'/\\.:@?# a', '%2e', 'e', 'https://a.example/'], 3)
  forAll(start, textFrom([...'§§/.?', '%2'], 4), text, text, (start, rest, ...values) => {
    const source = `${start}§${rest}`
    expect(builders[tag](source, ...values)).toBe(builders[tag](source, ...values.map(view)))
  })
})

test.each(['javascript', 'VBScript', 'data'])('html takes no value after %s:', scheme =>
  expect(() => builders.html(`${scheme}:§`, 'a')).toThrow(/cannot follow this scheme/),
)

test.each(['/a', 'http://a.example', 'https://a.example', 'mailto:a@b', 'tel:1'])(
  'html takes %s as a base',
  base => expect(builders.html('§?a', base)).toBe(`${base}?a`),
)

test.each([
  ['§://a.example/a.js', 'https'],
  ['http§://a.example/a.js', 's'],
  ['http§:a.example/a.js', 's'],
  ['https://a.example:§/a.js', 81],
  ['app://a;b=§/a.js', 'c'],
])('html loads no code from %s', (source, value) =>
  expect(() => fill(html, `<script src="${source}"></script>`, value)).toThrow(/where code loads/),
)

test('an empty item of a nested array keeps its place in url, but not in html', () => {
  const list = [[], ['a', '']]
  expect([builders.url('/§', list), builders.html('/§', list)]).toEqual(['/%2Ca%2C', '/%2Ca'])
})

describe.each(Object.entries(builders))('a URL in %s', (_, build) => {
  test.each([
    ['https://§.a.example:§/x', ['eu', 8080], 'https://eu.a.example:8080/x'],
    ['http://§/x', ['localhost:3000'], 'http://localhost:3000/x'],
    ['http://§/x', ['[::1]:80'], 'http://[::1]:80/x'],
    ['http://node§:80/', [2], 'http://node2:80/'],
    ['https://a.example§', ['/docs/é x?a=%20'], 'https://a.example/docs/%C3%A9%20x?a=%20'],
    ['https://§§', ['a.example', '/b'], 'https://a.example/b'],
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
    ['§§', [new URL('https://a.example'), '/b/c?d'], 'https://a.example/b/c?d'],
    ['§§.html', [new URL('https://a.example/v1/'), view('/b')], 'https://a.example/v1/b.html'],
    ['§§', [new URL('https://a.example/?to='), '/b'], 'https://a.example/?to=%2Fb'],
    ['§§', [new URL('https://a.example'), unsafeUrl('/b')], 'https://a.example/b'],
    ['§§§', [new URL('https://a.example/v1/'), 'x', '/b'], 'https://a.example/v1/x%2Fb'],
    ['§§§', [new URL('https://a.example/v1/'), unsafeUrl('x'), '/b'], 'https://a.example/v1/x%2Fb'],
    ['§§', [unsafeUrl('/shop'), '/cart'], '/shop/cart'],
    ['§§', [unsafeUrl('/files/'), '/a'], '/files/%2Fa'],
    ['https://a.example§§', ['/b', unsafeUrl('/c')], 'https://a.example/b/c'],
    ['https://a.example§#top', ['/b?c'], 'https://a.example/b?c#top'],
    ['https://§api.example.co.uk/', ['eu-'], 'https://eu-api.example.co.uk/'],
    ['https://api§.example.com/', [2], 'https://api2.example.com/'],
    ['https://§.co.uk/', ['shop'], 'https://shop.co.uk/'],
    ['http://node§.local/', [2], 'http://node2.local/'],
    ['http://node§.LAN/', [2], 'http://node2.LAN/'],
    ['http://node§.cluster:808§/', [2], 'http://node2.cluster:8082/'],
    ['https://shop§.store/', [2], 'https://shop2.store/'],
    ['https://§shop.com/', ['eu.'], 'https://eu.shop.com/'],
    ['https://§-shop.com/', ['my'], 'https://my-shop.com/'],
    ['https://shop-§/', ['eu.com'], 'https://shop-eu.com/'],
    ['https://api§my-shop.com/', ['-eu.'], 'https://api-eu.my-shop.com/'],
    ['https://§api.§/', ['eu-', 'shop.com'], 'https://eu-api.shop.com/'],
    ['https://a.example§', ['/50% off/a%20b?c=%4'], 'https://a.example/50%25%20off/a%20b?c=%254'],
    ['§§e', [new URL('https://a.example'), '/%2'], 'https://a.example/%252e'],
    ['§§https://b.example', [unsafeUrl(''), '/web/'], '/web/https://b.example'],
    ['/a/§ /b', ['..'], '/a/.. /b'],
    ['cid:§', ['..'], 'cid:..'],
    ['/s#§', [new URLSearchParams({ a: 1 })], '/s#a=1'],
    ['my_app://§/x?§', ['a b', new URLSearchParams({ q: ' ' })], 'my_app://a%20b/x?q=+'],
    ['mailto:§,§?cc=§', ['a@b', 'c?d@e', 'f@g'], 'mailto:a@b,c%3Fd@e?cc=f%40g'],
    ['mailto:§@a.example', ['b@c'], 'mailto:b%40c@a.example'],
    ['tel:§', ['+1 555;a'], 'tel:+1%20555%3Ba'],
    ['mailto:§', [['a@b', null, view('c,d@e')]], 'mailto:a@b,c%2Cd@e'],
    ['mailto:a@b,§?cc=§', [['c@d', 'e@f']], 'mailto:a@b,c@d,e@f?cc=c%40d%2Ce%40f'],
    ['mailto:§', ['a@b,c@d'], 'mailto:a@b%2Cc@d'],
    ['tel://§', ['+15550142'], 'tel://+15550142'],
    ['sms:§?body=§', ['+15550142', '1+1'], 'sms:+15550142?body=1%2B1'],
    ['sms:§;body=§', [['+1', '+2'], '+'], 'sms:+1,+2;body=%2B'],
    ['§//§/x', ['https:', 'a.example:8443'], 'https://a.example:8443/x'],
    ['§//§§', [view('HTTP:'), view('a.example'), '/x'], 'HTTP://a.example/x'],
    ['§://§/x', ['https', 'a.example:8443'], 'https://a.example:8443/x'],
    ['§//b.example', [''], '//b.example'],
    ['§§://b', [new URL('https://a.example/'), 'http'], 'https://a.example/http://b'],
    ['§//x', [new URL('https://a.example/')], 'https://a.example//x'],
    ['https://§/', ['münchen.example:81'], 'https://m%C3%BCnchen.example:81/'],
    ['https://§:§/', ['a.example.', ''], 'https://a.example.:/'],
    ['http://[§]:§/', ['::ffff:10.0.0.1', 65535], 'http://[::ffff:10.0.0.1]:65535/'],
    ['http://§:§/', ['::1', 80], 'http://[::1]:80/'],
    ['https://a.example§§', ['/channels/', '#news'], 'https://a.example/channels/%23news'],
    ['https://§§', ['a.example.', '/b'], 'https://a.example./b'],
    ['https://§/', [['a', 'b']], 'https://a%2Cb/'],
    ['http://10.0.0.§/', [255], 'http://10.0.0.255/'],
    ['https://§:*', ['a.example'], 'https://a.example:*'],
    ['postgres://§:§@§/x', ['a:1', 'b', 'db:5432'], 'postgres://a%3A1:b@db:5432/x'],
    ['postgres://§/x', ['/var/run'], 'postgres://%2Fvar%2Frun/x'],
    ['mongodb://§:§,b:2/x', ['a', 1], 'mongodb://a:1,b:2/x'],
    ['sqlserver://§;database=a', ['db:1433'], 'sqlserver://db:1433;database=a'],
    ['file://§', ['/home/a b.txt'], 'file:///home/a%20b.txt'],
    ['file://§§#top', ['/C:/C# 1', view('/100%?')], 'file:///C:/C%23%201/100%25%3F#top'],
    ['file://§§/§', ['', '/a', 'b/c'], 'file:///a/b%2Fc'],
    ['file://§@2x.png', ['/a'], 'file:///a@2x.png'],
    ['file://§/a', ['server'], 'file://server/a'],
    ['§/a', [unsafeUrl('file://')], 'file:///a'],
    ['https://a.example§', [['/users/', 7]], 'https://a.example/users/7'],
    ['/x?ids=§', [[0, '', null, [view('a'), '&']]], '/x?ids=0%2C%2C%2Ca%2C%26'],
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
    ['§§', [new URL('https://a.example/v1'), '/../b']],
    ['§§', [unsafeUrl(''), '//b.example']],
    ['https://§example.co.uk/', ['my']],
    ['https://§ox.ac.uk', ['my']],
    ['https://www.§example.com.au:8080/', ['my']],
    ['https://§example.com./', ['my']],
    ['https://example§.com/', ['s']],
    ['https://§§/', ['my', unsafeUrl('example.com')]],
    ['https://a.example§§', ['/', unsafeUrl('.b')]],
    ['https://a.example§/public', ['/x#']],
    ['https://a.example§/public', ['?']],
    ['§?a=1', [new URL('https://a.example/#b')]],
    ['https://a.example§?safe=1', ['/x#']],
    ['https://a.example§§', ['/x?', unsafeUrl('/public')]],
    ['§§/public', [new URL('https://a.example'), '/x?']],
    ['§§/public', [new URL('https://a.example/?q='), 'x']],
    ['file://§', ['/a/../b']],
    ['/a/§ §', ['..', '']],
    ['app://§/a', ['..']],
    ['§§//a.example/k', ['http:', 'b.example']],
    ['http://node§.com/', [2]],
    ['http://node§.lan/', ['x']],
    ['http://node§.local.shop§.com/', [2]],
    ['https://a.example:§,b.example/', [80]],
  ])('%j with %j leads elsewhere', (source, values) =>
    expect(build(source, ...values)).toBeUndefined(),
  )

  test.each([
    ['§//a.example', ['javascript:', 'ftp:', 'https', 'a.example']],
    ['§://a.example', ['javascript', 'VBScript', 'data', 'https:', 'a b', 1]],
    ['http§//a.example', ['s:']],
    ['§://a.example', ['https://b.example/', '//b.example/', new URL('https://b.example')]],
    ['§//a.example', ['https://b.example/', '//b.example']],
    ['https://§/x', ['', 'a.example/api', 'a.example/', 'https://a.example', 'a@b.example']],
    ['https://§/x', ['a b', 'a.example\n', 'a\u00A0b', 'a\uFF0Fb', '\uD800', '%61', 'a..b']],
    ['https://§/x', [':::', '[:::]', '[1:2]', 'a:65536', 'a:b', 8080, '1.2.3', 'a.1']],
    ['//§.a.example', ['', 'a b', 'a:80']],
    ['http://10.0.0.§', [256, '010', '0x1', '']],
    ['http://[§]', ['', 'a.example', '1::2::3', '[::1]']],
    ['http://§:80/', ['', 'a:80', '[::1]:80']],
    ['http://10.0.0.§/p', ['/', '?', '#']],
    ['https://api-§/p', ['/']],
    ['https://ann@§/p', ['/']],
    ['https://a.example:§/b', ['x', '#', -1, 1.5, NaN, 65536, '80/x', ' 80']],
    ['file://§/a', ['C:', 'a:80', 'a/b']],
  ])('%s takes none of %j', (source, values) =>
    expect(values.filter(value => build(source, value) !== undefined)).toEqual([]),
  )

  test.each('ac co com edu go gov ne net or org'.split(' '))('.%s.jp is a suffix', second =>
    expect(build(`https://§shop.${second}.jp`, 'my')).toBeUndefined(),
  )

  test.each(['http', 'https', 'ws', 'wss', 'ftp'])('%s: needs no slashes before its host', scheme =>
    expect(build(`${scheme}:a.example§`, '.b.example')).toBeUndefined(),
  )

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
    expect(accepted).toBeGreaterThan(400)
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
    expect(accepted).toBeGreaterThan(1000)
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
    expect(accepted).toBeGreaterThan(30)
  })

  test('a path after file:// names the same file', () =>
    forAll(textFrom([...'a/ #?%é:\n😀', '%20']), rest => {
      const result = build('file://§', `/x/${rest}`)
      expect(fileURLToPath(result, { windows: false })).toBe(`/x/${rest}`)
    }))

  test.each([
    ['§/x', []],
    ['§§', [unsafeUrl('/x')]],
    [' §\n/x', []],
  ])('in %j, a base shares its final slash', (source, rest) => {
    for (const base of ['https://a.example', 'https://a.example/v1', 'file://'])
      for (const make of [unsafeUrl, text => new URL(text)]) {
        if (build === builders.html && base === 'file://') continue
        expect(build(source, make(`${base}/`), ...rest).replace(/\s/g, '')).toBe(`${base}/x`)
      }
    expect(build(source, unsafeUrl('/'), ...rest).replace(/\s/g, '')).toBe('/x')
  })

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

test.each([
  ['/v1', '/docs', '/v1/docs'],
  ['', '/docs', '/docs'],
  ['/v1', '?a=1', '/v1?a=1'],
  ['/v1', 'a/b', '/v1a%2Fb'],
  ['/files/', '/a', '/files/%2Fa'],
  ['/user-', '/a', '/user-%2Fa'],
  ['/find?q=a', '#b', '/find?q=a%23b'],
])('after a base, the prefix %j and the path %j give %j', (prefix, path, expected) => {
  const origin = 'https://a.example'
  expect(url`${new URL(origin)}${prefix}${path}`).toBe(origin + expected)
  expect(url`https://a.example${prefix}${path}`).toBe(origin + expected)
  expect(`${html`<a href="${origin}${prefix}${path}">`}`).toBe(`<a href="${origin}${expected}">`)
  expect(`${html`<a href="${''}${prefix}${path}">`}`).toBe(`<a href="${expected}">`)
})

test('a base, a prefix and a path never join into another host', () => {
  const pieces = ['', '/', '//', '/a', '/b.example', '//b.example', '/\\b.example', '/\t/b.example']
  for (const base of ['', '/', '/a'])
    for (const prefix of pieces)
      for (const path of pieces) {
        const [, href] = `${html`<a href="${base}${prefix}${path}">`}`.split('"')
        expect(['a.example', '']).toContain(new URL(href, 'https://a.example').host)
      }
  expect(() => url`https://a.example${'/v1'}${'/../keys'}`).toThrow(TypeError)
})

test('a trusted base of one slash does not turn the path after it into a host', () => {
  expect(url`${unsafeUrl('/')}/users`).toBe('/users')
  expect(url`${unsafeUrl('/')}users`).toBe('/users')
  expect(`${html`<script src="${unsafeUrl('/')}/app.js"></script>`}`).toBe(
    '<script src="/app.js"></script>',
  )
})
