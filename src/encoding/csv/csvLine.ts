import { checkLength, isText, outOfRange, wrongType } from '../../core/check/checks.js'
import { checkIterable } from '../../core/check/iterables.js'
import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import { checkOptions } from '../../core/check/options.js'
import { checkedString } from '../../core/write/convert.js'
import type { CsvCell, CsvOptions } from '../types.js'

const NAME = 'csvLine'

/** A spreadsheet takes text that begins like this for a formula. */
const FORMULA = /^[=+\-@\t\r]/
const QUOTE_OR_LINE_END = /["\n\r]/

const textOf = (cell: CsvCell, index: number, guard: boolean): string => {
  if (isText(cell)) {
    const text = checkedString(NAME, cell)
    return guard && FORMULA.test(text) ? `'${text}` : text
  }
  if (cell === null || cell === undefined) return ''
  if (typeof cell === 'number' || typeof cell === 'bigint' || typeof cell === 'boolean')
    return String(cell)
  throw wrongType(NAME, `text, a number, a bigint or a boolean at index ${index}`, cell)
}

/** A separator such as `||` may also begin in a cell and end after it. */
const hasSeparator = (text: string, separator: string): boolean =>
  (text + separator.slice(0, -1)).indexOf(separator) >= 0

/**
 * Writes one record of a CSV file (RFC 4180) as a string, with no line end. Put `'\r\n'` after each
 * record. O(n).
 *
 * A cell is text, a number, a bigint or a boolean. `null` and `undefined` make an empty cell, and
 * any other value, such as a `Date`, throws a `TypeError` with its index. A cell is quoted only if it
 * has the separator, a quote, a CR or an LF, or if it is empty and the record has no other cell.
 *
 * The `guard` is on by default, and prevents CSV injection. Text that begins with `=`, `+`, `-`, `@`,
 * a tab or a CR gets an apostrophe first, so that a spreadsheet does not run it as a formula. A
 * number never does. This changes the data: a parser reads the phone number `+49 30` back as
 * `'+49 30`. Turn the guard off for a file that only programs read.
 *
 * The `separator` must not be empty, or have a quote or a line end. Use the separator that the
 * spreadsheet expects, which is `;` in much of Europe, or it will see other cells than were guarded.
 *
 * @example
 * csvLine()(['Doe, Jo', 'say "hi"', null, -5]) // => '"Doe, Jo","say ""hi""",,-5'
 * csvLine()(['=1+1']) // => "'=1+1"
 * csvLine({ separator: ';', guard: false })(['1,5', '+49 30']) // => '1,5;+49 30'
 */
export const csvLine = function (options: CsvOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None, 'cells')
  const { separator = ',', guard = true } = checkOptions(NAME, options, {
    separator: 'text',
    guard: 'boolean',
  })
  const between = checkedString(NAME, separator)
  if (!between || QUOTE_OR_LINE_END.test(between))
    throw outOfRange(NAME, 'a separator that is not empty, and has no quote or line end', between)

  return (cells: Iterable<CsvCell>): string => {
    if (isText(cells)) throw wrongType(NAME, 'an array of cells', cells)
    let line = ''
    let count = 0
    for (const cell of checkIterable(NAME, cells)) {
      const text = textOf(cell, count, guard)
      const isQuoted = QUOTE_OR_LINE_END.test(text) || hasSeparator(text, between)
      const field = isQuoted ? `"${text.replace(/"/g, '""')}"` : text
      const before = count++ > 0 ? between : ''
      checkLength(NAME, line.length + before.length + field.length)
      line += before + field
    }
    // Parsers take an empty line for no record at all.
    return count === 1 && line === '' ? '""' : line
  }
}
