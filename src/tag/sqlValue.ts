import { addParameter, createQuery, finishQuery } from './internal/sql/query.js'
import type { Sql } from './types.js'

/**
 * One parameter, even if it is an array, which `sql` would make a list of.
 *
 * @example
 * sql`WHERE id = ANY(${sqlValue([1, 2])})`.values // => [[1, 2]]
 */
export const sqlValue = (value: unknown): Sql => {
  const query = createQuery()
  addParameter(query, value)
  return finishQuery('sqlValue', query)
}
