import { outOfRange } from '../core/check/checks.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { addText, createQuery, finishQuery } from './internal/sql/query.js'
import type { Sql } from './types.js'

const checkPart = (part: TextLike): string => {
  const name = checkedString('sqlId', part)
  // Some drivers would take a question mark for a placeholder, even between quotes.
  if (name === '' || /[\0?]/.test(name))
    throw outOfRange('sqlId', 'a name that is not empty and has no U+0000 or "?"', name)
  return name
}

const quoted = (parts: string[], quote: string): string =>
  parts.map(part => quote + part.split(quote).join(quote + quote) + quote).join('.')

/**
 * The name of a table or column, or the parts of a dotted one. It stands in double quotes in
 * `.text` and in backticks in `.sql`. An empty name, U+0000 or `?` is a `RangeError`.
 *
 * @example
 * sql`FROM ${sqlId(['app', 'a"b'])}`.text // => 'FROM "app"."a""b"'
 * sql`ORDER BY ${sqlId('name')}`.sql // => 'ORDER BY `name`'
 */
export const sqlId = (nameOrParts: TextLike | readonly TextLike[]): Sql => {
  const parts = Array.from(Array.isArray(nameOrParts) ? nameOrParts : [nameOrParts], checkPart)
  if (parts.length === 0) throw outOfRange('sqlId', 'at least one part', 0)
  const query = createQuery()
  addText(query, quoted(parts, '"'), quoted(parts, '`'))
  query.hasName = true
  return finishQuery('sqlId', query)
}
