import { sql, sqlLike } from 'ponystring'
import { expect, test } from 'vitest'
import { view } from '../support/text.js'

test.each([String, view])('wildcards count in the template, and not in a value', kind => {
  expect(sql`name LIKE ${sqlLike`%${kind('50%_!\\😀')}!_${7}`} AND a = ${1}`).toEqual({
    text: "name LIKE $1 ESCAPE '!' AND a = $2",
    sql: "name LIKE ? ESCAPE '!' AND a = ?",
    values: ['%50!%!_!!\\😀!!_7', 1],
  })
})

test.each([[['a']], [null], [undefined], [true], [{}], [sql`a`], [Uint8Array.of(1)]])(
  '%j is no value for a pattern',
  value => {
    expect(() => sqlLike`%${value}%`).toThrow(TypeError)
    expect(() => sqlLike`%${value}%`).toThrow(/^sqlLike: expected text or a number/)
  },
)
