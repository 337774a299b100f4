import type { Sql, Tag } from '../../types.js'
import { checkGenuine, cookedLiterals, perCallSite } from '../template.js'
import { addArray } from './arrays.js'
import { addParameter, addText, addValue, createQuery, finishQuery, queryOf } from './query.js'
import { type Reading, scanSql } from './scan.js'

const prepare = (name: string, template: TemplateStringsArray): Reading => {
  const reading = scanSql(cookedLiterals(name, checkGenuine(name, template)))
  if (!reading.isUnclosed) return reading
  throw new TypeError(
    `${name}: the template ends inside a string, quoted name or comment; close it in the same template`,
  )
}

/** Only SQL that the program wrote may stand inside quotes or a comment. */
const checkEnclosed = (name: string, value: unknown, before: string): void => {
  const nested = queryOf(value)
  if (nested && nested.values.length === 0 && !nested.hasName) return
  const forNames = nested?.hasName
    ? 'A name brings its own quotes'
    : 'For a table or column name, use sqlId()'
  throw new TypeError(
    `${name}: at \`${before.slice(-40)}\${...}\`, a value is inside a string, quoted name or comment; ` +
      `remove the quotes and pass the whole string, or write LIKE \${sqlLike\`%\${x}%\`}. ${forNames}`,
  )
}

/** The SQL right after a hole, which may come from a fragment in the next hole. */
const textAfter = (template: TemplateStringsArray, values: unknown[], hole: number): string =>
  template[hole + 1] + (queryOf(values[hole + 1])?.parts[0] ?? '')

/** Makes a tag for SQL. With `lists`, an array becomes a list wherever a list can be meant. */
export const sqlTag = (name: string, lists: boolean): Tag<Sql> => {
  const readingOf = perCallSite(template => prepare(name, template))
  return (template, ...values) => {
    const { isEnclosed, endsInComment } = readingOf(template)
    const query = createQuery()
    addText(query, template[0])
    for (let hole = 0; hole + 1 < template.length; hole++) {
      const value = values[hole]
      if (isEnclosed[hole]) checkEnclosed(name, value, template[hole])
      if (!Array.isArray(value)) addValue(name, query, value)
      else if (lists) addArray(name, query, value, textAfter(template, values, hole))
      else addParameter(name, query, value)
      addText(query, template[hole + 1])
    }
    query.endsInComment = endsInComment
    return finishQuery(name, query)
  }
}
