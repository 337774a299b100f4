import { sql, sqlId, sqlJoin, sqlValue, sqlWith, unsafeSql } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { view } from '../support/text.js'
import { fill } from './template.js'

describe('sql', () => {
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

test.each([
  "'%§%'",
  '"§"',
  '`§`',
  '-- §',
  '/* §*/',
  "'it''s §'",
  "E'§'",
  "/* ' */ '§'",
  "-- '\n'§'",
  "'§",
  "'a",
  '/* a',
])('refuses %j', source =>
  expect(() => fill(sql, `SELECT ${source}`, 'x')).toThrow(/^sql: [^]* inside a string/),
)

test.each([
  "'it''s', §",
  "'a\\', §",
  "'a\\'b', §",
  "E'a\\'b', §",
  "$$it's$$, §",
  "$a$ ' $a$, §",
  "-- it's\n§",
  "/* it's */ §",
  "/* /* */ ' */ §",
  'a #> §',
  "# it's\n§",
  'ARRAY[§]',
  '"a""b", §',
  "[it's], §",
])('takes %j, where some dialect has the hole outside', source =>
  expect(fill(sql, `SELECT ${source}`, 'x').values).toEqual(['x']),
)

test('inside quotes, only what the program wrote', () => {
  expect(sql`INTERVAL '${sql`1`} ${unsafeSql('day')}'`.text).toBe("INTERVAL '1 day'")
  for (const value of [sql`${1}`, sql`${sqlId('a')}`, sqlValue(1)])
    expect(() => sql`'${value}'`).toThrow('LIKE ${sqlLike`%${x}%`}')
})

test('a comment ends with its fragment, and fragments make none', () => {
  for (const fragment of [sql`a -- b`, unsafeSql(view('a -- b')), sqlJoin(sql`,`)([sql`a -- b`])])
    expect(sql`${fragment} AND c`).toMatchObject({ text: 'a -- b\n AND c', sql: 'a -- b\n AND c' })
  expect(sql`${sql`a # b`} c`).toMatchObject({ text: 'a # b c', sql: 'a # b\n c' })
  expect(sql`1 -${sql`-1`} /${sql`* 2`}`.text).toBe('1 - -1 / * 2')
})

describe('an array', () => {
  test.each([
    'a = §',
    'a&&§',
    'a ?| §',
    'a not like §',
    'a IS DISTINCT FROM §',
    'CASE WHEN a THEN § END',
    'SELECT § ::int[]',
    'SELECT (§ @> a)',
    'CAST(§ AS int[])',
    'a = any ( § )',
    'a <> ALL(§)',
    'a = /* /* b */ c */ -- d\n §',
    'a = ANY(§ /* b */)',
    "b = '--' AND a = §",
  ])('is one parameter in %j', source => {
    for (const array of [[1, 2], []]) expect(fill(sql, source, array).values).toEqual([array])
  })

  test.each([
    ['a IN §', 'a IN (?, ?)'],
    ['a not in -- b\n§', 'a not in -- b\n(?, ?)'],
    ["b = '\\'#' AND a IN # c\n§", "b = '\\'#' AND a IN # c\n(?, ?)"],
    ...[
      'a IN (§)',
      'a IN (/* = */ §)',
      'a IN ( -- b =\n§)',
      'ANY(ARRAY[§]::int[])',
      'company(§)',
      'SELECT §',
      'LIMIT §',
      'f(a, §)',
      'JOIN §',
      'DROP FUNCTION §',
    ].map(source => [source, source.replace('§', '?, ?')]),
  ])('is a list in %j', (source, expected) => expect(fill(sql, source, [1, 2]).sql).toBe(expected))

  test('is judged by the fragments around it too', () => {
    expect(sql`a ${unsafeSql('IN')} ${[1, 2]}`.sql).toBe('a IN (?, ?)')
    expect(sql`SELECT ${[1, 2]}${sql`::int[]`}`.sql).toBe('SELECT ?::int[]')
  })

  test('of rows or fragments stays a list', () => {
    expect(sql`(a, b) IN ${[[1, 2]]}`.sql).toBe('(a, b) IN ((?, ?))')
    expect(sql`a IN ${[[1, 2]]}`.sql).toBe('a IN (?, ?)')
    expect(sql`WHERE ${[sql`a`]}`.sql).toBe('WHERE a')
  })

  test.each([
    'WHERE (a, b) > § ORDER BY a',
    'WHERE(lower(a), b)<>§',
    'UPDATE t SET (a, b) = /* ) */ §',
    'ROW(a, b) IS NOT DISTINCT FROM §',
    '(a, b) BETWEEN § AND §',
    'WHERE § = (a, b)',
    'WHERE c AND § NOT IN (SELECT a, b FROM t)',
    'lower(a) IN §',
    'coalesce(a, b) NOT IN §',
  ])('of one row is that row in %j', source => {
    const rows = source.match(/§/g).map(() => [[1, 2]])
    expect(fill(sql, source, ...rows).sql).toBe(source.replaceAll('§', '(?, ?)'))
  })

  test.each([
    'a = § AND (b OR c)',
    'coalesce(a, b) = §',
    '(f(a, b)) = §',
    'a IN (1, 2) AND b = §',
    'a IN (1, 2) AND § && b',
  ])('of one row is one parameter in %j', source =>
    expect(fill(sql, source, [[1, 2]]).values).toEqual([[[1, 2]]]),
  )

  test('gets no second pair of parentheses, and its row may hold fragments', () => {
    const rows = [
      [1, 2],
      [3, 4],
    ]
    expect(sql`(a, b) IN ${[rows]}`.sql).toBe('(a, b) IN ((?, ?), (?, ?))')
    expect(sql`SELECT DISTINCT ON ${[[sql`a`, sql`b`]]} c`.sql).toBe('SELECT DISTINCT ON (a, b) c')
  })

  test('is always one parameter with lists: false', () => {
    const strict = sqlWith({ lists: false })
    expect(strict`f(${[1, view('a')]}, ${[]}) IN (${sqlJoin(sql`, `)([1, 2])})`).toEqual({
      text: 'f($1, $2) IN ($3, $4)',
      sql: 'f(?, ?) IN (?, ?)',
      values: [[1, 'a'], [], 1, 2],
    })
    expect(() => strict`${[sql`a`]}`).toThrow(/^sqlWith: .*sqlJoin/)
    expect(sqlWith()`f(${[1, 2]})`.sql).toBe('f(?, ?)')
    expect(() => sqlWith({ list: false })).toThrow(/^sqlWith: /)
  })
})

test('a promise is no parameter', () => {
  const promise = Promise.resolve(1)
  for (const call of [
    () => sql`${promise}`,
    () => sql`IN (${[promise]})`,
    () => sql`ANY(${[promise]})`,
    () => sqlValue(promise),
    () => sqlJoin(sql`,`)([promise]),
  ])
    expect(call).toThrow(/^sql\w*: .*await/)
})

test('sqlId and sqlJoin check their arguments', () => {
  for (const name of ['', 'a\0', 'a?', [], ['a', ''], 'a$$b', '$fn$', ['a', '$é1$']])
    expect(() => sqlId(name)).toThrow(RangeError)
  expect(sqlId('v$session').text).toBe('"v$session"')
  expect(() => sqlJoin(', ')).toThrow(/^sqlJoin: expected a fragment/)
  expect(sqlJoin(sql`, `)([])).toEqual({ text: '', sql: '', values: [] })
  expect(sqlJoin(sql` OR ${0} `)(new Set([1, [2, 3]])).text).toBe('$1 OR $2 $3, $4')
})

test('a query has args for libSQL, which keys, JSON and comparisons do not see', () => {
  const query = sql`a = ${1}`
  const plain = { text: 'a = $1', sql: 'a = ?', values: [1] }
  expect(query.args).toBe(query.values)
  expect(Object.keys(query)).toEqual(Object.keys(plain))
  expect(JSON.stringify(query)).toBe(JSON.stringify(plain))
  expect(query).toStrictEqual(plain)
  expect(Object.assign(query, { args: [2] }).args).toEqual([2])
})
