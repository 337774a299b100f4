// URLs whose scheme the URL Standard does not call special, such as connection strings.
import fc from 'fast-check'
import { parse as parsePostgres } from 'pg-connection-string'
import { html, unsafeUrl, url } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { forAll, textFrom, view } from '../support/text.js'
import { builders } from './urlBuilders.js'

const decode = decodeURIComponent
const text = textFrom([...'a1.:/\\?#@[]%,;&=+ \n-é😀', '%2F', '::'], 5)
const name = text.filter(value => !/^\.{0,2}$|:\d+$|^\[|^[\da.:]*::[\da.:]*$/.test(value))
const port = fc.integer({ min: 1, max: 65535 })
/** A host as a value, and the name and port that it stands for. */
const host = fc.oneof(
  name.map(value => [value, value, '']),
  port.map(number => [`é.example:${number}`, 'é.example', `${number}`]),
  port.map(number => [`[::1]:${number}`, '::1', `${number}`]),
  fc.constantFrom(['fe80::1', 'fe80::1', ''], ['/var/run/pg', '/var/run/pg', '']),
)

describe.each(Object.entries(builders))('another scheme in %s', (_, build) => {
  test.each([
    ['git+ssh://git@a.example:§/§.git', ['team', 'tool'], 'git+ssh://git@a.example:team/tool.git'],
    ['docker://node:§', ['20-alpine'], 'docker://node:20-alpine'],
    ['docker://node:v§', [20], 'docker://node:v20'],
    ['docker://§-alpine', ['node:20'], 'docker://node:20-alpine'],
    ['at://did:plc:§/post', ['a/b'], 'at://did:plc:a%2Fb/post'],
    ['redis://[::1]:637§', [9], 'redis://[::1]:6379'],
    ['redis://§:§', ['', 6379], 'redis://:6379'],
    ['redis://a:§', [65536], 'redis://a:65536'],
    ['postgres://§:§,§:§/app', ['h1', 5432, 'h2', 5433], 'postgres://h1:5432,h2:5433/app'],
    ['sqlserver://db§;database=app', ['test'], 'sqlserver://dbtest;database=app'],
    ['mongodb://db§,db§,c/shop', ['a', 'b'], 'mongodb://dba,dbb,c/shop'],
    ['postgres://db§,db§/app', [1, 2], 'postgres://db1,db2/app'],
    ['sqlserver://§:1433;database=§', ['db', 'a;b'], 'sqlserver://db:1433;database=a%3Bb'],
    ['sqlserver://db;password=§', ['/a;b'], 'sqlserver://db;password=%2Fa%3Bb'],
    ['sqlserver://db;a=b,§', ['c:1'], 'sqlserver://db;a=b,c%3A1'],
    ['postgres://u:p@§/app', ['/var/run/pg'], 'postgres://u:p@%2Fvar%2Frun%2Fpg/app'],
    ['§§/app', [unsafeUrl('postgres://u@'), '/run'], 'postgres://u@%2Frun/app'],
    ['postgres://a;b:c,d@§§', ['db:1', '/app'], 'postgres://a;b:c,d@db:1/app'],
    ['mongodb://§/shop', [['a:1', null, [view('b:2'), '::1']]], 'mongodb://a:1,b:2,[::1]/shop'],
    ['mongodb://a,§/shop', ['/tmp/a.sock'], 'mongodb://a,%2Ftmp%2Fa.sock/shop'],
    ['mongodb://§.a.example', [['b', 'c']], 'mongodb://b%2Cc.a.example'],
    ['mongodb://§-db', [['b', 'c']], 'mongodb://b%2Cc-db'],
    ['redis://§.a.example', ['b.example:1'], 'redis://b.example%3A1.a.example'],
    ['redis://[§]', ['db:1'], 'redis://[db%3A1]'],
    ['redis://§:6379', ['db:1'], 'redis://db%3A1:6379'],
    ['mailto:?§', [new URLSearchParams({ subject: 'a b+' })], 'mailto:?subject=a%20b%2B'],
  ])('%s with %j', (source, values, expected) => expect(build(source, ...values)).toBe(expected))

  test.each([
    ['redis://cache.example§/0', '.b.example'],
    ['redis://cache.example§:tag', '.b.example'],
    ['redis://cache:63§', 79],
    ['mongodb://a.example§,c.example/shop', '.b.example'],
    ['mongodb://c.example:1,§shop.com/shop', 'my'],
    ['sqlserver://db.example§;database=a', '.b.example'],
    ['https://a.example,§', 'b.example'],
  ])('%s is not lengthened by %j', (source, value) => expect(build(source, value)).toBeUndefined())

  test('each value, decoded, is found where the template put it', () =>
    forAll(
      text,
      text,
      fc.array(host, { minLength: 1, maxLength: 3 }),
      host,
      text,
      name,
      text,
      (...all) => {
        const [user, password, listed, last, setting, segment, query] = all
        const values = [user, password, listed.map(([value]) => value), last[0], setting, segment]
        const result = build('app://§:§@§,§;a=§/§?§', ...values, new URLSearchParams({ query }))
        const [, ...parts] =
          /^app:\/\/([^:]*):([^@]*)@([^;/?#]*);a=([^;/?#]*)\/([^/?#]*)\?query=([^&#]*)$/.exec(
            result,
          )
        const hosts = parts[2].split(',').map(it => new URL(`app://${it}`))
        expect(parts.toSpliced(2, 1).map(decode)).toEqual([user, password, setting, segment, query])
        expect(hosts.map(it => [decode(it.hostname.replace(/[[\]]/g, '')), it.port])).toEqual(
          [...listed, last].map(([, ...found]) => found),
        )
      },
    ))

  // pg decodes the name of a database with decodeURI, which leaves delimiters encoded.
  test("pg's parser finds each value of a connection string", () =>
    forAll(
      text,
      text,
      host,
      textFrom([...'a% é'], 4),
      text,
      (user, password, [value, name, port], end, app) => {
        const database = `db${end}`
        const options = new URLSearchParams({ application_name: app })
        const result = build('postgres://§:§@§/§?§', user, password, value, database, options)
        expect({ ...parsePostgres(result) }).toEqual({
          user,
          password,
          host: name,
          port,
          database,
          application_name: app,
        })
      },
    ))
})

test('a scheme from a value decides how the rest is written', () => {
  const query = new URLSearchParams({ q: 'a b' })
  expect(url`${'Mongodb'}://${['a', 'b,c']}?${query}`).toBe('Mongodb://a,b%2Cc?q=a%20b')
  expect(url`${'HTTPS'}://a?${query}`).toBe('HTTPS://a?q=a+b')
  expect(url`${new URL('app://a/')}?${query}`).toBe('app://a/?q=a%20b')
})

describe('data:', () => {
  test('a parser finds the media type and the bytes', async () => {
    for (const type of ['image/png', 'image/svg+xml', 'application/vnd.ms-excel']) {
      const response = await fetch(url`data:${type};base64,${'+/8='}`)
      expect(response.headers.get('content-type')).toBe(type)
      expect([...new Uint8Array(await response.arrayBuffer())]).toEqual([0xfb, 0xff])
    }
    expect(url`data:image/${'svg+xml'},${'<svg/>'}`).toBe('data:image/svg+xml,%3Csvg%2F%3E')
  })

  test.each([
    ['text/csv;charset=utf-8', 'text/csv;charset=utf-8'],
    ['text/csv ; charset="utf-8"; header=present', 'text/csv;charset=utf-8;header=present'],
    ['video/webm;codecs=vp8,opus', 'video/webm;codecs=vp8%2Copus'],
  ])('a parser finds the parameters of %s', async (type, expected) => {
    const response = await fetch(url`data:${type},${'é,b'}`)
    expect([response.headers.get('content-type'), await response.text()]).toEqual([expected, 'é,b'])
  })

  test('a media type adds no comma and no ;base64', async () => {
    const ending = textFrom([...';;=," a#?%', ';base64', ';a=b', 'base64'], 5)
    for (const text of fc.sample(ending, { seed: 151, numRuns: 500 })) {
      const response = await fetch(url`data:${`text/csv${text}`},QQ==`)
      expect(await response.text(), text).toBe('QQ==')
    }
  })

  test('a value is one media type at most', () => {
    expect(url`data:${'text/html,<b>'};base64,`).toBe('data:text%2Fhtml%2C%3Cb%3E;base64,')
    expect(url`data:text/csv;a=${'b;c=d'},`).toBe('data:text/csv;a=b%3Bc%3Dd,')
    expect(url`data:image/${'a/b'};a=${'c/d'},`).toBe('data:image/a%2Fb;a=c%2Fd,')
  })

  test('html takes the media type only in a whole URL, which it can check', () => {
    expect(() => html`<img src="data:${'image/png'};base64,AA==">`).toThrow(TypeError)
    expect(`${html`<img src="${url`data:${'image/png'};base64,AA==`}">`}`).toBe(
      '<img src="data:image/png;base64,AA==">',
    )
  })
})
