// URLs whose scheme the URL Standard does not call special, such as connection strings.
import fc from 'fast-check'
import { parse as parsePostgres } from 'pg-connection-string'
import { html, url } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { forAll, RUNS, textFrom } from '../support/text.js'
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

describe('data:', () => {
  test('a parser finds the media type and the bytes', async () => {
    for (const type of ['image/png', 'image/svg+xml', 'application/vnd.ms-excel']) {
      const response = await fetch(url`data:${type};base64,${'+/8='}`)
      expect(response.headers.get('content-type')).toBe(type)
      expect([...new Uint8Array(await response.arrayBuffer())]).toEqual([0xfb, 0xff])
    }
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
    for (const text of fc.sample(ending, { seed: 151, numRuns: Math.ceil(RUNS / 2) })) {
      const response = await fetch(url`data:${`text/csv${text}`},QQ==`)
      expect(await response.text(), text).toBe('QQ==')
    }
  })

  test('html takes the media type only in a whole URL, which it can check', () => {
    expect(() => html`<img src="data:${'image/png'};base64,AA==">`).toThrow(TypeError)
    expect(`${html`<img src="${url`data:${'image/png'};base64,AA==`}">`}`).toBe(
      '<img src="data:image/png;base64,AA==">',
    )
  })
})
