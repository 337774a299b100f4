import { checkNotTag } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import { sqlTag } from './internal/sql/tag.js'
import type { Sql, SqlOptions, Tag } from './types.js'

/**
 * Makes an `sql` tag with options. With `lists: false`, every value that is not an SQL fragment is
 * exactly one parameter, so an array in a request body cannot change the shape of a query. Write
 * a list with `sqlJoin`. Make the tag once and reuse it, since it remembers the templates it has read.
 *
 * @example
 * const sql = sqlWith({ lists: false })
 * sql`SELECT json_set(prefs, '$.theme', ${['a', 'b']})`.values // => [['a', 'b']]
 * sql`id IN (${sqlJoin(sql`, `)([1, 2].map(sqlValue))})`.text // => 'id IN ($1, $2)'
 */
export const sqlWith = (options: SqlOptions = {}): Tag<Sql> => {
  checkNotTag('sqlWith', options)
  const { lists = true } = checkOptions('sqlWith', options, { lists: 'boolean' })
  return sqlTag('sqlWith', lists)
}
