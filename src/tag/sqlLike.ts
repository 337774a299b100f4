import { isText, wrongType } from '../core/check/checks.js'
import { stringFor } from '../core/write/convert.js'
import { escapePoints } from '../core/write/escape.js'
import type { TextLike } from '../core/types.js'
import { addParameter, addText, createQuery, finishQuery } from './internal/sql/query.js'
import { cookedLiterals, interleave } from './internal/template.js'
import type { Sql } from './types.js'

const NAME = 'sqlLike'

/** Writes the escape character before each of the `special` characters. */
const escaped = (text: string, special: string): string =>
  escapePoints(NAME, text, (_, index) =>
    special.indexOf(text[index]) >= 0 ? `!${text[index]}` : undefined,
  )

/**
 * Builds the pattern for the right side of `LIKE`, as a fragment for `sql`. A `%` or `_` in the
 * template is a wildcard, and in a value it is a plain character. The fragment is one parameter
 * and then `ESCAPE '!'`, which PostgreSQL, MySQL and SQLite all read alike. O(n).
 *
 * A `!` or a backslash is a plain character in the template and in a value. A value is text or a
 * number, and anything else is a `TypeError`. The database decides whether case matters.
 *
 * The fragment cannot stand inside a function such as `lower(…)`, since `ESCAPE` would be in the
 * call too. Change the value's case in JavaScript, as below, or use PostgreSQL's `ILIKE`. SQLite's
 * `lower` and `LIKE` know only the case of A to Z, so for other letters search a column that you
 * store in lower case.
 *
 * @example
 * const query = sql`name LIKE ${sqlLike`%${'50%_!'}%`}`
 * query.text // => "name LIKE $1 ESCAPE '!'"
 * query.values // => ['%50!%!_!!%']
 * sql`lower(name) LIKE ${sqlLike`${'Ann'.toLowerCase()}%`}`.values // => ['ann%']
 */
export const sqlLike = (template: TemplateStringsArray, ...values: (TextLike | number)[]): Sql => {
  const literals = cookedLiterals(NAME, template).map(literal => escaped(literal, '!'))
  const pattern = interleave(NAME, literals, index => {
    const value = values[index]
    if (!isText(value) && typeof value !== 'number')
      throw wrongType(NAME, 'text or a number', value)
    return escaped(stringFor(NAME, value), '!%_')
  })
  const query = createQuery()
  addParameter(NAME, query, pattern)
  addText(query, " ESCAPE '!'")
  return finishQuery(NAME, query)
}
