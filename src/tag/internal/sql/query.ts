import { isBytes, isObject } from '../../../core/check/checks.js'
import { stringFor } from '../../../core/write/convert.js'
import { checkBytes } from '../../../encoding/charset/internal/bytes.js'
import { isUnits } from '../../../units/isUnits.js'
import type { Sql } from '../../types.js'
import { deeper, interleave, isThenable } from '../template.js'

/** A query's own record of itself: the text around its placeholders, and their values. */
export interface Query {
  /** The parts of `.text`. */
  readonly parts: string[]
  /** The parts of `.sql`, which quotes names in another way. */
  readonly sqlParts: string[]
  readonly values: unknown[]
  /** Whether a name in it came from a value. */
  hasName: boolean
  /** What `scanSql` said of its end. */
  endsInComment?: readonly [boolean, boolean]
}

/** A registered symbol is the same in every copy of the library, and JSON cannot spell it. */
const brand = (): symbol => Symbol.for('ponystring.Sql')

export const queryOf = (value: unknown): Query | undefined =>
  isObject(value) ? Reflect.get(value, brand()) : undefined

export const createQuery = (): Query => ({
  parts: [''],
  sqlParts: [''],
  values: [],
  hasName: false,
})

const append = (parts: string[], text: string): void => {
  const last = parts[parts.length - 1]
  // A digit would change a placeholder's number, and two operators must not open a comment.
  const needsSpace = last
    ? (text[0] === '-' || text[0] === '*') &&
      last[last.length - 1] === (text[0] === '-' ? '-' : '/')
    : parts.length > 1 && /^\d/.test(text)
  parts[parts.length - 1] = needsSpace ? `${last} ${text}` : last + text
}

export const addText = (query: Query, text: string, sqlText = text): void => {
  append(query.parts, text)
  append(query.sqlParts, sqlText)
}

const addPlaceholder = (query: Query, parameter: unknown): void => {
  query.values.push(parameter)
  query.parts.push('')
  query.sqlParts.push('')
}

/** What the driver gets for a value: the value itself, but with a string for each view. */
const parameterOf = (name: string, value: unknown, depth: number): unknown => {
  if (!isObject(value)) return value
  if (isUnits(value)) return stringFor(name, value)
  if (isBytes(value)) checkBytes(name, value)
  if (isThenable(value)) throw new TypeError(`${name}: a parameter is a promise; await it first`)
  if (depth > 0 && queryOf(value))
    throw new TypeError(
      `${name}: an array that is one parameter cannot hold SQL; join the fragments with sqlJoin()`,
    )
  if (!Array.isArray(value)) return value
  const items = value.map(item => parameterOf(name, item, deeper(name, depth)))
  return items.every((item, index) => item === value[index]) ? value : items
}

export const addParameter = (name: string, query: Query, value: unknown): void =>
  addPlaceholder(query, parameterOf(name, value, 0))

const addQuery = (query: Query, nested: Query): void => {
  // A query from an older copy of the library has only parts and values.
  const { parts, sqlParts = parts, values, endsInComment = [] } = nested
  parts.forEach((part, index) => {
    if (index > 0) addPlaceholder(query, values[index - 1])
    addText(query, part, sqlParts[index])
  })
  addText(query, endsInComment[0] ? '\n' : '', endsInComment[1] ? '\n' : '')
  query.hasName ||= nested.hasName
}

/** Adds what a hole takes: a query, an array as a list, or else a parameter. */
export const addValue = (name: string, query: Query, value: unknown, depth = 0): void => {
  const nested = queryOf(value)
  if (nested) return addQuery(query, nested)
  if (!Array.isArray(value)) return addParameter(name, query, value)
  if (value.length === 0)
    throw new TypeError(
      `${name}: an empty array cannot become a list, since SQL has no empty lists; check for that case first, or use sqlValue() to send the array as one parameter`,
    )
  if (depth > 0) addText(query, '(')
  for (let index = 0; index < value.length; index++) {
    if (index > 0) addText(query, ', ')
    addValue(name, query, value[index], deeper(name, depth))
  }
  if (depth > 0) addText(query, ')')
}

export const finishQuery = (name: string, query: Query): Sql => {
  const result = {
    text: interleave(name, query.parts, index => `$${index + 1}`),
    sql: interleave(name, query.sqlParts, () => '?'),
    values: query.values.slice(),
  }
  // Hidden, so that keys, JSON and deep comparisons see only the three fields.
  Object.defineProperty(result, 'args', {
    value: result.values,
    writable: true,
    configurable: true,
  })
  // Not frozen, since drivers add their own fields to a query.
  return Object.defineProperty(result, brand(), { value: query })
}
