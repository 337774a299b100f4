import fc from 'fast-check'
import { regex, sql, url } from 'ponystring'
import initSqlJs from 'sql.js'
import { describe, expect, test } from 'vitest'
import { forAll, textFrom, view } from '../support/text.js'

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

describe('regex', () => {
  const text = textFrom([...'a1^$\\.*+?()[]{}|/-&!~ \n😀'], 5)

  test.each(['', 'u', 'v'])('text is literal under %j', flags =>
    forAll(text, fc.constantFrom(...'ab1^]-&\\'), (value, char) => {
      expect(regex(flags)`^${view(value)}{2}$`.test(value + value)).toBe(true)
      expect(regex(flags)`^${value}$`.test(char)).toBe(value === char)
      expect(regex(flags)`^[${value}]$`.test(char)).toBe(value.includes(char))
      expect(regex(flags)`^[${value}^z]\[${value}$`.test(`${char}[${value}`)).toBe(
        `${value}^`.includes(char),
      )
    }),
  )

  test('classes nest under v', () =>
    expect(regex('v')`^[[a]${'b'}]${'cd'}+$`.test('bcdcd')).toBe(true))

  test('a RegExp is a group that keeps its meaning', () => {
    expect(regex()`^(x)\1${/(a|b)\1/}${/(?<c>c)(?:d)\1/}$`.test('xxbbcdc')).toBe(true)
    expect(() => regex()`${/a/i}`).toThrow(/^regex: .* i flag/)
    expect(() => regex()`[${/a/}]`).toThrow(TypeError)
  })

  test('a number may be a count', () =>
    expect(regex('u')`a{${1},${2}}\{${3}\``.source).toBe('a{1,2}\\{(?:\\x33)`'))

  test('errors name the function', () => {
    for (const call of [() => regex('q'), () => regex()`(`, () => regex()`${null}`])
      expect(call).toThrow(/^regex: /)
  })
})

describe('sql', async () => {
  const database = new (await initSqlJs()).Database()
  database.run('CREATE TABLE t (id, name)')

  test('values stay values in a real engine', () =>
    forAll(textFrom(["'", '"', '?', '$1', '--', ';', ' OR 1=1', '\\', 'é']), name => {
      const insert = sql`INSERT INTO t VALUES ${[
        [1, view(name)],
        [2, `${name}!`],
      ]}`
      database.run('DELETE FROM t').run(insert.sql, insert.values)
      const select = sql`SELECT id, name FROM t WHERE ${sql`name = ${name}`} AND id IN (${[1, sql`${1} + 1`]})`
      for (const text of [select.sql, select.text])
        expect(database.exec(text, select.values)[0].values).toEqual([[1, name]])
    }))

  test('gives plain data, and a lookalike is only a value', () => {
    const fake = JSON.parse(JSON.stringify(sql`DROP TABLE t`))
    expect(sql`a = ${fake}0`).toEqual({ text: 'a = $1 0', sql: 'a = ? 0', values: [fake] })
  })

  test('refuses an empty array, a cycle, and text that is no template', () => {
    const cycle = [1]
    cycle.push(cycle)
    expect(() => sql`IN (${[]})`).toThrow(/^sql: an empty array/)
    expect(() => sql`IN (${cycle})`).toThrow(RangeError)
    expect(() => sql(['DROP TABLE t'])).toThrow(TypeError)
  })
})
