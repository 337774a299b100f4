import { addText, addValue, createQuery, finishQuery, queryOf } from './internal/sql/query.js'
import { type Reading, scanSql } from './internal/sql/scan.js'
import { checkGenuine, cookedLiterals, perCallSite } from './internal/template.js'
import type { Sql } from './types.js'

const prepare = (template: TemplateStringsArray): Reading => {
  const reading = scanSql(cookedLiterals('sql', checkGenuine('sql', template)))
  if (reading.isUnclosed)
    throw new TypeError('sql: the template ends inside a string, quoted name or comment; close it')
  return reading
}

let readingOf: typeof prepare | undefined

/** Only SQL that the program wrote may stand inside quotes or a comment. */
const checkEnclosed = (value: unknown, before: string): void => {
  const nested = queryOf(value)
  if (nested && nested.values.length === 0 && !nested.hasName) return
  throw new TypeError(
    `sql: at \`${before.slice(-40)}\${...}\`, a value is inside a string, quoted name or comment; ` +
      "drop the quotes and pass it whole, as in LIKE ${'%' + x + '%'}, or a name with sqlId()",
  )
}

/**
 * A query whose values never become part of its text. Queries nest. An array becomes a list of
 * placeholders, and an array inside it a row in parentheses; an empty one is a `TypeError`. So
 * is a value inside a string, a quoted name or a comment, where it would be no parameter.
 *
 * @example
 * const query = sql`SELECT * FROM t WHERE a = ${"'"} AND ${sql`b IN (${[1, 2]})`}`
 * query.text // => 'SELECT * FROM t WHERE a = $1 AND b IN ($2, $3)'
 * query.sql // => 'SELECT * FROM t WHERE a = ? AND b IN (?, ?)'
 * query.values // => ["'", 1, 2]
 * sql`name LIKE '%${'a'}%'` // throws TypeError
 */
export const sql = (template: TemplateStringsArray, ...values: unknown[]): Sql => {
  const { isEnclosed, endsInComment } = (readingOf ??= perCallSite(prepare))(template)
  const query = createQuery()
  addText(query, template[0])
  for (let hole = 0; hole + 1 < template.length; hole++) {
    if (isEnclosed[hole]) checkEnclosed(values[hole], template[hole])
    addValue('sql', query, values[hole])
    addText(query, template[hole + 1])
  }
  query.endsInComment = endsInComment
  return finishQuery('sql', query)
}
