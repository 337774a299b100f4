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
const ROW_IN = /\)[\t-\r ]*(?:not[\t-\r ]+)?in$/i

const isOneValue = (before: string, after: string): boolean =>
  TAKES_ONE_VALUE.test(before) ||
  FOLLOWS_ONE_VALUE.test(after) ||
  (QUANTIFIER.test(before) && after[0] === ')')

/** In `id IN ${[[1, 2]]}` the inner array brings the parentheses, unless rows are compared. */
const needsParentheses = (before: string, array: unknown[]): boolean =>
  BARE_IN.test(before) && (array.length !== 1 || !Array.isArray(array[0]) || ROW_IN.test(before))

/** Adds an array at the end of the query. `next` is the SQL that will follow it. */
export const addArray = (name: string, query: Query, array: unknown[], next: string): void => {
  const before = withoutComments(query.parts[query.parts.length - 1]).trim()
  // A fragment is SQL, which no parameter can hold.
  if (isOneValue(before, withoutComments(next).trim()) && !array.some(queryOf))
    return addParameter(name, query, array)
  const isBare = needsParentheses(before, array)
  if (isBare) addText(query, '(')
  addValue(name, query, array)
  if (isBare) addText(query, ')')
}
