// Finds the strings, quoted names and comments of SQL as each dialect reads them.
// What is not closed runs to the end of the text, which is always a `?` that we added.

import { type Cursor, take } from '../cursor.js'

const COMMON = /--[^\n\r]*|`[^`]*`?/
const BLOCK = /\/\*[^]*?(?:\*\/|$)/
const STANDARD = /'[^']*'?|"[^"]*"?/
const WITH_BACKSLASH = /'(?:[^'\\]|''|\\[^])*'?/

/** What opens and closes a dollar-quoted string in PostgreSQL: `$$` or `$tag$`. */
export const DOLLAR_QUOTE = /\$(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)?\$/

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'y')

/** Each reads one token at the cursor, and says whether it is quoted or a comment. */
type Dialect = (cursor: Cursor) => boolean

const dialectOf =
  (quoted: RegExp): Dialect =>
  cursor =>
    take(cursor, quoted) !== '' || !take(cursor, /[\w$\x80-\uffff]+|[^]/y)

/** In PostgreSQL comments nest. */
const withNesting =
  (dialect: Dialect): Dialect =>
  cursor => {
    if (!take(cursor, /\/\*/y)) return dialect(cursor)
    for (let depth = 1, token; depth > 0 && (token = take(cursor, /\/\*|\*\/|[^]/y));)
      depth += token === '/*' ? 1 : token === '*/' ? -1 : 0
    return true
  }

let dialects: Dialect[] | undefined

const createDialects = (): Dialect[] => {
  const escapeString = new RegExp(`[Ee]${WITH_BACKSLASH.source}`)
  const dollarQuoted = new RegExp(`(${DOLLAR_QUOTE.source})[^]*?(?:\\1|$)`)
  const postgres = withNesting(dialectOf(anyOf(dollarQuoted, escapeString, STANDARD, COMMON)))
  const mysql = dialectOf(anyOf(WITH_BACKSLASH, /"(?:[^"\\]|\\[^])*"?|#[^\n]*/, BLOCK, COMMON))
  const sqlite = dialectOf(anyOf(STANDARD, /\[[^\]]*\]?/, BLOCK, COMMON))
  return [postgres, mysql, sqlite]
}

/** SQL with a space for each comment, as read by the first dialect in which it leaves nothing open. */
export const withoutComments = (text: string): string => {
  if (!/--|\/\*|#/.test(text)) return text
  // The last token shows whether something is open.
  const source = `${text}\n?`
  for (const dialect of (dialects ??= createDialects())) {
    const cursor = { source, index: 0 }
    let code = ''
    let isInside = false
    while (cursor.index < source.length) {
      const start = cursor.index
      isInside = dialect(cursor)
      code += isInside && /[-/#]/.test(source[start]) ? ' ' : source.slice(start, cursor.index)
    }
    if (!isInside) return code.slice(0, -1)
  }
  return text
}

export interface Reading {
  /** For each hole, whether it is quoted or in a comment in every dialect. */
  readonly isEnclosed: readonly boolean[]
  /** Whether, in every dialect, the text ends inside something that no line end closes. */
  readonly isUnclosed: boolean
  /** Whether it ends in a line comment: in any dialect that takes `$1`, and in any that takes `?`. */
  readonly endsInComment: readonly [boolean, boolean]
}

export const scanSql = (literals: readonly string[]): Reading => {
  // Two more holes, on either side of a line end, show what is open at the end.
  const parts = [...literals, '\n', '']
  const source = parts.join('?')
  const readings = (dialects ??= createDialects()).map(dialect => {
    const cursor = { source, index: 0 }
    let hole = -1
    let isInside = false
    return parts.slice(0, -1).map(part => {
      hole += part.length + 1
      while (cursor.index <= hole) isInside = dialect(cursor)
      return isInside
    })
  })
  const isEnclosed = readings[0].map((_, hole) => readings.every(reading => reading[hole]))
  const last = literals.length - 1
  const [postgres, mysql, sqlite] = readings.map(reading => reading[last] && !reading[last + 1])
  return {
    isEnclosed,
    isUnclosed: isEnclosed[last + 1],
    endsInComment: [postgres || sqlite, mysql || sqlite],
  }
}
