// Decides from the SQL around an array whether it is a list or one parameter.

import { addParameter, addText, addValue, type Query, queryOf } from './query.js'
import { withoutComments } from './scan.js'

/** An operator, or a keyword that takes exactly one expression. */
const TAKES_ONE_VALUE =
  /[-+*/<>=~!@#%^&|?]$|(?:^|[^\w$.])(?:[ir]?like|regexp|glob|match|similar[\t-\r ]+to|escape|between|is|distinct[\t-\r ]+from|and|x?or|not|div|mod|case|when|then|else|where|having|on|cast[\t-\r ]*\(|operator[\t-\r ]*\([^()]*\))$/i
/** A cast, or an operator that PostgreSQL has for arrays. */
const FOLLOWS_ONE_VALUE = /^(?:::|&&|@>|<@)/
const QUANTIFIER = /(?:^|[^\w$.])(?:any|some|all)[\t-\r ]*\($/i
const BARE_IN = /(?:^|[^\w$.])in$/i
/** What may stand between two rows that are compared. */
const COMPARISON = /^(?:[\t-\r <>=!]|not|in|is|distinct|from|between|overlaps)+$/i
/** The name of a function, right before its arguments. */
const CALLEE = /(?:^|[^\w$])(?!(?:row|where|having|on|set|when|and|or|not)$)[\w$]+$/i

const isOneValue = (before: string, after: string): boolean =>
  TAKES_ONE_VALUE.test(before) || (QUANTIFIER.test(before) && after[0] === ')')

/** Whether the parenthesis at `close` ends a row, such as `(a, b)`, and not a call or a group. */
const closesRow = (text: string, close: number): boolean => {
  let hasComma = false
  for (let index = close, depth = 0; index >= 0; index--) {
    if (text[index] === ')') depth++
    if (text[index] === '(') depth--
    if (text[index] === ',' && depth === 1) hasComma = true
    if (depth === 0) return hasComma && !CALLEE.test(text.slice(0, index))
  }
  return false
}

/** Whether the query ends in a row and a comparison, or in the `AND` of a `BETWEEN` of rows. */
const followsRow = ({ parts }: Query): boolean => {
  const text = withoutComments(parts.join('?'))
  const close = text.lastIndexOf(')')
  return COMPARISON.test(text.slice(close + 1).replace(/and/i, ' ')) && closesRow(text, close)
}

/** As in `${[[1, 2]]} = (a, b)` and `${[[1, 2]]} IN (SELECT …)`. */
const precedesRow = (after: string): boolean =>
  COMPARISON.test(after.substring(0, after.indexOf('(')))

/** The row of an array such as `[[1, 2]]`, which as a list is `(1, 2)`. */
const onlyRowOf = (array: unknown[]): unknown[] | undefined =>
  array.length === 1 && Array.isArray(array[0]) ? array[0] : undefined

const isParameter = (query: Query, array: unknown[], before: string, after: string): boolean => {
  const row = onlyRowOf(array)
  // A fragment is SQL, which no parameter can hold.
  if ((row ?? array).some(queryOf)) return false
  if (FOLLOWS_ONE_VALUE.test(after)) return true
  return isOneValue(before, after) && !(row && (followsRow(query) || precedesRow(after)))
}

/** In `id IN ${[[1, 2]]}` the inner array brings the parentheses, unless it is a row to compare. */
const needsParentheses = (query: Query, array: unknown[]): boolean => {
  const row = onlyRowOf(array)
  return !row || (!Array.isArray(row[0]) && followsRow(query))
}

/** Adds an array at the end of the query. `next` is the SQL that will follow it. */
export const addArray = (name: string, query: Query, array: unknown[], next: string): void => {
  const before = withoutComments(query.parts[query.parts.length - 1]).trim()
  if (isParameter(query, array, before, withoutComments(next).trim()))
    return addParameter(name, query, array)
  const isBare = BARE_IN.test(before) && needsParentheses(query, array)
  if (isBare) addText(query, '(')
  addValue(name, query, array)
  if (isBare) addText(query, ')')
}
