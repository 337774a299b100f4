import { wrongType } from '../core/check/checks.js'
import { checkIterable } from '../core/check/iterables.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { addValue, createQuery, finishQuery, queryOf } from './internal/sql/query.js'
import type { Sql } from './types.js'

/**
 * Joins items into one SQL fragment, with a separator between them. An item is a fragment or a
 * parameter. An item that is an array becomes a list, so pass items from a request through
 * `sqlValue`. With no items, the fragment is empty.
 *
 * @example
 * sqlJoin(sql` AND `)([sql`a = ${1}`, sql`b = ${2}`]).text // => 'a = $1 AND b = $2'
 */
export const sqlJoin = function (separator: Sql) {
  checkFirstCall('sqlJoin', arguments, DataAt.First, 'list')
  if (!queryOf(separator)) throw wrongType('sqlJoin', 'a fragment such as sql`, `', separator)
  return (items: Iterable<unknown>): Sql => {
    if (ArrayBuffer.isView(items)) throw wrongType('sqlJoin', 'an iterable of items', items)
    const query = createQuery()
    let count = 0
    for (const item of checkIterable('sqlJoin', items)) {
      if (count++ > 0) addValue('sqlJoin', query, separator)
      addValue('sqlJoin', query, item)
    }
    return finishQuery('sqlJoin', query)
  }
}
