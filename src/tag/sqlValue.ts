import { addParameter, createQuery, finishQuery } from './internal/sql/query.js'
import type { Sql } from './types.js'

/**
 * Sends a value as exactly one parameter. Use it for an array that `sql` would turn into a list.
 *
 * @example
 * sql`INSERT INTO t VALUES (${sqlValue([1, 2])})`.values // => [[1, 2]]
 */
export const sqlValue = (value: unknown): Sql => {
  const query = createQuery()
  addParameter('sqlValue', query, value)
  return finishQuery('sqlValue', query)
}
