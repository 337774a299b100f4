// What sql writes, run by real engines. PostgreSQL takes seconds to start, so a quick run leaves it out.
import { readFileSync } from 'node:fs'
import { PGlite } from '@electric-sql/pglite'
import mysql from 'mysql2'
import { sql, sqlId, sqlJoin, sqlValue, sqlWith, unsafeSql } from 'ponystring'
import initSqlJs from 'sql.js'
import { describe, expect, test } from 'vitest'
import { forAll, isQuick, textFrom, view } from '../support/text.js'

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

  test.skipIf(isQuick)(
    "the guide's lists and rows for lists: false run in SQLite and PostgreSQL",
    async () => {
      const guide = readFileSync('docs/templates.md', 'utf8')
      const [, helpers, select, insert] =
        /^(const sql = sqlWith[^]*?)\n\n(.*)\.sql .*\n(.*)\.sql /m.exec(guide)
      const run = new Function(
        'sqlWith',
        'sqlJoin',
        'sqlValue',
        `${helpers}\nreturn [${insert}, ${select}]`,
      )
      const [rows, names] = run(sqlWith, sqlJoin, sqlValue)
      const create = "CREATE TABLE users (id int, name text); INSERT INTO users VALUES (3, 'Cy')"

      database.run(create).run(rows.sql, rows.values)
      expect(database.exec(names.sql, names.values)[0].values).toEqual([['Ann'], ['Bo']])

      const postgres = new PGlite()
      await postgres.exec(create)
      await postgres.query(rows.text, rows.values)
      const found = await postgres.query(names.text, names.values)
      await postgres.close()
      expect(found.rows).toEqual([{ name: 'Ann' }, { name: 'Bo' }])
    },
  )
})

describe('the queries of an application', () => {
  const [table, column] = [sqlId(view('a "b` c')), sqlId("it's")]
  const hostile = "\\' OR 1=1 -- "
  const setUp = [
    sql`CREATE TABLE ${table} (id int, ${column} text)`,
    sql`INSERT INTO ${table} VALUES ${[
      [1, 'Ann'],
      [2, hostile],
      [3, `${hostile}!`],
    ]}`,
  ]
  const filters = [sql`id > ${1} -- not the first`, sql`${column} = ${hostile}`]
  const select = sql`SELECT id FROM ${table} WHERE ${sqlJoin(sql` AND `)(filters)} ORDER BY id ${unsafeSql('DESC')}`

  test.skipIf(isQuick)('on PostgreSQL', async () => {
    const database = new PGlite()
    const run = async ({ text, values }) => (await database.query(text, values)).rows
    for (const query of setUp) await run(query)
    expect(await run(select)).toEqual([{ id: 2 }])
    expect(await run(sql`SELECT id FROM ${table} WHERE id = ANY(${sqlValue([1, 9])})`)).toEqual([
      { id: 1 },
    ])
    const arrays = sql`
      SELECT id, ${[{ a: 1 }]}::jsonb AS list FROM ${table}
      WHERE id = ANY(${[1, 2]}) AND id <> ALL(${[]}) AND ARRAY[id] && ${[2, 3]} AND id IN ${[2, 9]}`
    expect(await run(arrays)).toEqual([{ id: 2, list: [{ a: 1 }] }])
    await database.close()
  })

  test('on SQLite', async () => {
    const database = new (await initSqlJs()).Database()
    for (const query of setUp) database.run(query.sql, query.values)
    expect(database.exec(select.sql, select.values)[0].values).toEqual([[2]])
    const rows = sql`SELECT id FROM ${table} WHERE id IN ${[1, 2]} AND (id, ${column}) IN ${[[1, 'Ann']]}`
    expect(database.exec(rows.sql, rows.values)[0].values).toEqual([[1]])
  })

  test('through a driver that fills in the values itself', () =>
    expect(mysql.format(select.sql, select.values)).toBe(
      "SELECT id FROM `a \"b`` c` WHERE id > 1 -- not the first\n AND `it's` = '\\\\\\' OR 1=1 -- ' ORDER BY id DESC",
    ))
})
