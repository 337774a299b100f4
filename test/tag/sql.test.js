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
  '"a',
  '`a',
  '"ab§"',
  '"a\\b§"',
  "'a\\b§'",
  '`ab§`',
  "a$$ ' $$ §'",
  "$$ '\\' [a",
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
  '"a\\"b", §',
])('takes %j, where some dialect has the hole outside', source =>
  expect(fill(sql, `SELECT ${source}`, 'x').values).toEqual(['x']),
)

test('inside quotes, only what the program wrote', () => {
  expect(sql`INTERVAL '${sql`1`} ${unsafeSql('day')}'`.text).toBe("INTERVAL '1 day'")
  for (const value of [sql`${1}`, sql`${sqlId('a')}`, sqlValue(1)])
    expect(() => sql`'${value}'`).toThrow('LIKE ${sqlLike`%${x}%`}')
})

test.each([
  ['a', 'For a table or column name, use sqlId()'],
  [sqlId('a'), 'A name brings its own quotes'],
])('the error quotes the last 40 characters, and gives advice: %#', (value, advice) => {
  const call = () => fill(sql, `SELECT ${'a'.repeat(39)}"§"`, value)
  expect(call).toThrow(`sql: at \`${'a'.repeat(39)}"\${...}\`, `)
  expect(call).toThrow(advice)
})

test.each([
  [sql`a -- ${unsafeSql('b')}`, 'a -- b\n c'],
  [sql`ARRAY[1 -- b`, 'ARRAY[1 -- b\n c'],
])('a comment at the end of a fragment is closed if any dialect sees it: %#', (fragment, text) =>
  expect(sql`${fragment} c`.text).toBe(text),
)

test('no space comes between pieces that could not join', () =>
  expect(sql`a${sql`-1`}${sql`*`}2/${sql`3`}-${sql`4`} = ${1}+1`.text).toBe('a-1*2/3-4 = $1+1'))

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
    'a ILIKE §',
    'a SIMILAR  TO §',
    'a IS DISTINCT\n  FROM §',
    'a OR §',
    'a XOR §',
    'CAST (§ AS int[])',
    'a OPERATOR(pg_catalog.=) §',
    'a OPERATOR (=) §',
    'ANY(§)',
    'a /* b */ - §',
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
    ['IN §', 'IN (?, ?)'],
    ['a/**/IN §', 'a/**/IN (?, ?)'],
    ['a not in -- b\n§', 'a not in -- b\n(?, ?)'],
    ["b = '\\'#' AND a IN # c\n§", "b = '\\'#' AND a IN # c\n(?, ?)"],
    ...[
      'a IN (§)',
      'a IN (/* = */ §)',
      'a IN ( -- b =\n§)',
      'ANY(ARRAY[§]::int[])',
      'company(§)',
      'ANY(a, §)',
      'ANY(§, a)',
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
    'notify(a, b) = §',
    'a, b) = §',
    'a IN (1, 2) AND b = §',
    'a IN (1, 2) AND § && b',
  ])('of one row is one parameter in %j', source =>
    expect(fill(sql, source, [[1, 2]]).values).toEqual([[[1, 2]]]),
  )

  test('is no row after a parameter, or if it has several rows', () => {
    expect(sql`(a, b) = ${0} AND ${[[1, 2]]}`.values).toEqual([0, [[1, 2]]])
    expect(sql`(a, b) = ${[[1], [2]]}`.values).toEqual([[[1], [2]]])
  })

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

test('a parameter is the value itself, unless it holds a view', () => {
  for (const value of [null, undefined, [1, [2]], Uint8Array.of(1), sql`a`])
    expect(sqlValue(value).values[0]).toBe(value)
  const bytes = Uint8Array.of(1)
  structuredClone(bytes, { transfer: [bytes.buffer] })
  expect(() => sql`${bytes}`).toThrow(/^sql: the buffer is detached/)
})

test('a driver that changes a query does not change it as a fragment', () => {
  const fragment = sql`a = ${1}`
  fragment.values.push(2)
  fragment.values[0] = 3
  expect(delete fragment.args).toBe(true)
  expect(sql`${fragment}`.values).toEqual([1])
})

test('a query from an older copy of the library is a fragment', () => {
  const older = { [Symbol.for('ponystring.Sql')]: { parts: ['a = ', ''], values: [1] } }
  expect(sql`${older}`).toEqual({ text: 'a = $1', sql: 'a = ?', values: [1] })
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
