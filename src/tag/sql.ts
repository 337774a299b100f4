import { tagOf } from '../core/check/checks.js'
import { sqlTag } from './internal/sql/tag.js'
import type { Sql, Tag } from './types.js'

let tag: Tag<Sql> | undefined

/**
 * Builds a query that is safe from SQL injection: each value becomes a parameter, and never part
 * of the text. A query can be a value in another query. A promise is a `TypeError`.
 *
 * An array becomes a list of parameters, and an array inside it a row in parentheses. After a bare
 * `IN`, the list gets its parentheses. An empty list is a `TypeError`. An array is one parameter
 * where a list cannot be meant:
 *
 * - after an operator, such as `=`, `&&` or `LIKE`, or a keyword such as `WHERE` or `THEN`
 * - before `::`, `&&`, `@>` or `<@`
 * - as the whole of `ANY(…)`, `SOME(…)` or `ALL(…)`, or in `CAST(… AS type)`
 *
 * A single row that is compared with a row stays a row, as in `(a, b) > ${[[1, 2]]}`.
 *
 * Elsewhere an array from a request can add arguments to a function call. `sqlWith` prevents that.
 *
 * One query can have 32,766 parameters in SQLite, and 65,535 in PostgreSQL and MySQL. `sql` does not
 * count them, so split a bulk insert into batches.
 *
 * A value inside a string, a quoted name or a comment would not be a parameter, so it is a
 * `TypeError` if PostgreSQL, MySQL and SQLite all read it as inside. They disagree about a
 * backslash before a quote, `$$`, `#`, `[…]` and nested comments, so there the value is accepted.
 * A line comment at the end of a nested query does not hide what follows that query.
 *
 * @example
 * const query = sql`SELECT * FROM t WHERE a = ${"'"} AND ${sql`b IN (${[1, 2]})`}`
 * query.text // => 'SELECT * FROM t WHERE a = $1 AND b IN ($2, $3)'
 * query.sql // => 'SELECT * FROM t WHERE a = ? AND b IN (?, ?)'
 * query.values // => ["'", 1, 2]
 * sql`id IN ${[1, 2]}`.text // => 'id IN ($1, $2)'
 * sql`id = ANY(${[1, 2]})`.values // => [[1, 2]]
 * sql`name LIKE '%${'a'}%'` // throws TypeError
 */
export const sql = (template: TemplateStringsArray, ...values: unknown[]): Sql => {
  if (!Array.isArray(template) && tagOf(template) === 'Object')
    throw new TypeError('sql: expected a template. To pass options, write sqlWith(options)`...`')
  return (tag ??= sqlTag('sql', true))(template, ...values)
}
