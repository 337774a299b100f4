import { outOfRange } from '../core/check/checks.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { addText, createQuery, finishQuery } from './internal/sql/query.js'
import { DOLLAR_QUOTE } from './internal/sql/scan.js'
import type { Sql } from './types.js'

const checkPart = (part: TextLike): string => {
  const name = checkedString('sqlId', part)
  // Some drivers would take a question mark for a placeholder, even between quotes.
  if (name === '' || /[\0?]/.test(name))
    throw outOfRange('sqlId', 'a name that is not empty and has no U+0000 or "?"', name)
  // Inside `DO $$ … $$`, the quotes around a name do not protect it.
  if (DOLLAR_QUOTE.test(name))
    throw outOfRange('sqlId', 'a name without $$ or $tag$, which could end a quoted block', name)
  return name
}

const quoted = (parts: string[], quote: string): string =>
  parts.map(part => quote + part.split(quote).join(quote + quote) + quote).join('.')

/**
 * Quotes the name of a table or column for use in `sql`. Pass an array for a dotted name. The name
 * gets double quotes in `.text`, and backticks in `.sql`. A name is a `RangeError` if it is empty,
 * or contains U+0000, `?`, or a `$$` or `$tag$` that could end a dollar-quoted string.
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
