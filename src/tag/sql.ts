import { isObject } from '../core/check/checks.js'
import { isUnits } from '../units/isUnits.js'
import { stringOf } from '../units/stringOf.js'
import { checkGenuine, cookedLiterals, deeper, interleave } from './internal/template.js'
import type { Sql } from './types.js'

/** A query's own record of itself: the text around its placeholders, and their values. */
interface Query {
  readonly parts: string[]
  readonly values: unknown[]
}

/** A registered symbol is the same in every copy of the library, and JSON cannot spell it. */
const brand = (): symbol => Symbol.for('ponystring.Sql')

const addText = (query: Query, text: string): void => {
  query.parts[query.parts.length - 1] += text
}

const addParameter = (query: Query, value: unknown): void => {
  query.values.push(value)
  query.parts.push('')
}

const addValue = (query: Query, value: unknown, depth: number): void => {
  const nested: Query | undefined = isObject(value) ? Reflect.get(value, brand()) : undefined
  if (nested) {
    nested.parts.forEach((part, index) => {
      if (index > 0) addParameter(query, nested.values[index - 1])
      addText(query, part)
    })
  } else if (Array.isArray(value)) {
    if (value.length === 0)
      throw new TypeError(
        'sql: an empty array has no form in SQL; handle that case before the query',
      )
    if (depth > 0) addText(query, '(')
    for (let index = 0; index < value.length; index++) {
      if (index > 0) addText(query, ', ')
      addValue(query, value[index], deeper('sql', depth))
    }
    if (depth > 0) addText(query, ')')
  } else addParameter(query, isUnits(value) ? stringOf(value) : value)
}

/**
 * A query whose values never become part of its text. Queries nest. An array becomes a list of
 * placeholders, and an array inside it a row in parentheses; an empty one is a `TypeError`.
 *
 * @example
 * const query = sql`SELECT * FROM t WHERE a = ${"'"} AND ${sql`b IN (${[1, 2]})`}`
 * query.text // => 'SELECT * FROM t WHERE a = $1 AND b IN ($2, $3)'
 * query.sql // => 'SELECT * FROM t WHERE a = ? AND b IN (?, ?)'
 * query.values // => ["'", 1, 2]
 */
export const sql = (template: TemplateStringsArray, ...values: unknown[]): Sql => {
  const query: Query = { parts: [''], values: [] }
  cookedLiterals('sql', checkGenuine('sql', template)).forEach((literal, index) => {
    if (index > 0) addValue(query, values[index - 1], 0)
    addText(query, literal)
  })
  // A digit after a placeholder would change its number.
  const parts = query.parts.map((part, index) =>
    index > 0 && /^\d/.test(part) ? ` ${part}` : part,
  )
  const result = {
    text: interleave('sql', parts, index => `$${index + 1}`),
    sql: interleave('sql', parts, () => '?'),
    values: query.values.slice(),
  }
  // Not frozen, since drivers add their own fields to a query.
  return Object.defineProperty(result, brand(), { value: query })
}
