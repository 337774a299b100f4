import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { addText, createQuery, finishQuery } from './internal/sql/query.js'
import { scanSql } from './internal/sql/scan.js'
import type { Sql } from './types.js'

/**
 * Marks text as trusted SQL, which `sql` inserts as it is. Nothing is checked, so never pass text
 * from a user.
 *
 * @example
 * sql`ORDER BY id ${unsafeSql('DESC')}`.text // => 'ORDER BY id DESC'
 */
export const unsafeSql = (text: TextLike): Sql => {
  const source = checkedString('unsafeSql', text)
  const query = createQuery()
  addText(query, source)
  query.endsInComment = scanSql([source]).endsInComment
  return finishQuery('unsafeSql', query)
}
