// Each row of the guide's table of drivers, run with that driver on a real database.
import { readFileSync } from 'node:fs'
import { PGlite } from '@electric-sql/pglite'
import { createClient } from '@libsql/client'
import Database from 'better-sqlite3'
import fc from 'fast-check'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { escapeRegExp, sql, sqlLike, sqlValue, unsafeSql } from 'ponystring'
import { afterAll, describe, expect, test } from 'vitest'
import { startMariadb, startPostgres } from '../../scripts/engines/databases.mjs'
import { typeErrorsIn } from '../support/compile.js'
import { textFrom } from '../support/text.js'

const guide = readFileSync('docs/templates.md', 'utf8')
const calls = Object.fromEntries(
  [...guide.matchAll(/^\| (\S+) +\| `(db\..*)` +\|$/gm)].map(([, name, call]) => [name, call]),
)

const [postgres, mariadb] = await Promise.all([
  startPostgres(async address => {
    const client = new pg.Client({ ...address, database: 'postgres' })
    await client.connect()
    return client
  }),
  startMariadb(mysql.createConnection),
])
await mariadb.client.query('CREATE DATABASE app CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin')
await mariadb.client.query('USE app')

const databases = {
  pg: postgres.client,
  mysql2: mariadb.client,
  PGlite: new PGlite(),
  'better-sqlite3': new Database(':memory:'),
  libSQL: createClient({ url: ':memory:' }),
}

afterAll(async () => {
  for (const db of Object.values(databases)) await (db.end ? db.end() : db.close())
  await Promise.all([postgres.stop(), mariadb.stop()])
})

/** Runs a query by the guide's call, and gives the first column of its rows. */
const columnOf = async (driver, query) => {
  const result = await new Function('db', 'query', `return ${calls[driver]}`)(
    databases[driver],
    query,
  )
  const rows = driver === 'mysql2' ? result[0] : (result.rows ?? result)
  return rows.map(row => Object.values(row)[0])
}

test('the table has a row for each driver', () =>
  expect(Object.keys(calls)).toEqual(Object.keys(databases)))

test('each call compiles', () => {
  const types = {
    pg: "import('pg').Client",
    mysql2: "import('mysql2/promise').Connection",
    PGlite: "import('@electric-sql/pglite').PGlite",
    'better-sqlite3': "import('better-sqlite3').Database",
    libSQL: "import('@libsql/client').Client",
  }
  const code = Object.entries(calls).map(
    ([driver, call]) => `void ((db: ${types[driver]}, query: import('ponystring').Sql) => ${call})`,
  )
  expect(typeErrorsIn({ calls: code.join('\n') }, { types: ['node'] })).toEqual([])
})

const sample = (maxLength, numRuns) =>
  fc.sample(textFrom([..."%_!\\'?[a é😀", '$1'], maxLength), { seed: 151, numRuns })
const names = sample(5, 200)

describe.each(Object.keys(databases))('%s', async driver => {
  const db = databases[driver]
  const isSqlite = ['better-sqlite3', 'libSQL'].includes(driver)
  const setUp = 'CREATE TABLE people (id int, name text)'
  await (db.exec ? db.exec(setUp) : db.execute ? db.execute(setUp) : db.query(setUp))
  // better-sqlite3's `all` takes only a statement that gives rows.
  await columnOf(driver, sql`INSERT INTO people VALUES ${[...names.entries()]} RETURNING id`)

  test('gets each value as it is', async () => {
    const query = sql`SELECT name FROM people WHERE id IN ${[...names.keys()]} ORDER BY id`
    expect(await columnOf(driver, query)).toEqual(names)
  })

  test('sqlLike finds exactly the rows that contain the text', async () => {
    for (const text of new Set(sample(3, 400))) {
      const query = sql`SELECT name FROM people WHERE name LIKE ${sqlLike`%${text}%`} ORDER BY id`
      expect(await columnOf(driver, query), text).toEqual(names.filter(it => it.includes(text)))
    }
  })

  test('sqlLike cannot stand inside lower(), but finds text that JavaScript lowered', async () => {
    const find = (name, pattern) =>
      columnOf(
        driver,
        sql`SELECT name FROM (SELECT ${name} AS name) t WHERE lower(name) LIKE ${pattern}`,
      )
    const lowered = text => sqlLike`%${text.toLowerCase()}%`
    await expect(find('ann', sql`lower(${sqlLike`%${'a'}%`})`)).rejects.toThrow(/syntax/)
    expect(await find('JoANN_1', lowered('Ann_'))).toEqual(['JoANN_1'])
    expect(await find('JoANNa1', lowered('Ann_'))).toEqual([])
    if (isSqlite) expect(await find('Émile', lowered('É'))).toEqual([])
  })

  const limit = isSqlite ? 32_766 : 65_535
  test(`takes ${limit} parameters, and no more`, async () => {
    const count = length =>
      columnOf(driver, sql`SELECT count(*) FROM people WHERE id IN ${Array(length).fill(0)}`)
    expect((await count(limit)).map(Number)).toEqual([1])
    await expect(count(limit + 1)).rejects.toThrow(/too many|parameter/)
  })
})

test.each(['pg', 'PGlite'])('arrays and JSON under %s', async driver => {
  for (const array of [[], [1, 2]]) {
    expect(await columnOf(driver, sql`SELECT ${array}::int[]`)).toEqual([array])
    expect(await columnOf(driver, sql`SELECT ${JSON.stringify(array)}::jsonb`)).toEqual([array])
  }
  await databases[driver].query('CREATE TABLE posts (id int, tags text[])')
  const insert = tags =>
    columnOf(driver, sql`INSERT INTO posts VALUES ${[[1, tags]]} RETURNING tags`)
  expect(await insert(sqlValue(['a', 'b']))).toEqual([['a', 'b']])
  await expect(insert(['a', 'b'])).rejects.toThrow()
})

test("PostgreSQL misreads escapeRegExp's result, and takes sqlLike after ILIKE", async () => {
  expect(await columnOf('pg', sql`SELECT 'jane' ~ ${'jane'}`)).toEqual([true])
  expect(await columnOf('pg', sql`SELECT 'jane' ~ ${escapeRegExp('jane')}`)).toEqual([false])
  expect(await columnOf('pg', sql`SELECT 'Jane_' ILIKE ${sqlLike`${'jANE_'}%`}`)).toEqual([true])
})

test('pg does not send an array as JSON', async () => {
  expect(await columnOf('pg', sql`SELECT ${[]}::jsonb`)).toEqual([{}])
  await expect(columnOf('pg', sql`SELECT ${[1, 2]}::jsonb`)).rejects.toThrow(/json/)
})

test('better-sqlite3 flattens arrays if the values are spread', () => {
  const query = sql`SELECT ${sqlValue(['x', 'admin'])} AS name, ${sqlValue([])} AS role`
  const statement = databases['better-sqlite3'].prepare(query.sql)
  expect(statement.all(...query.values)).toEqual([{ name: 'x', role: 'admin' }])
  expect(() => statement.all(query.values)).toThrow(TypeError)
})

test("MySQL compares text with a number as a number, and mysql2's query pastes values in", async () => {
  const from = unsafeSql("(SELECT 'ann' AS name) t")
  expect(await columnOf('mysql2', sql`SELECT name FROM ${from} WHERE name = ${0}`)).toEqual(['ann'])
  const [rows] = await mariadb.client.query(sql`SELECT ${sqlValue(['a', 'b'])}`)
  expect(Object.values(rows[0])).toEqual(['a', 'b'])
})
