import { checkLength, isText, outOfRange } from '../../core/check/checks.js'
import { checkIterable } from '../../core/check/iterables.js'
import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import { checkOptions } from '../../core/check/options.js'
import { wrapperOf, wrongValue } from '../../core/check/wrapped.js'
import { checkedString } from '../../core/write/convert.js'
import type { CsvCell, CsvOptions } from '../types.js'
import { beginsFormula, hidesFormula } from './internal/formula.js'

const NAME = 'csvLine'

const QUOTE_OR_LINE_END = /["\n\r]/

/** The text of a cell that is not text. */
const valueText = (cell: CsvCell, index: number, decimal: string): string => {
  if (cell === null || cell === undefined) return ''
  if (typeof cell === 'number')
    return decimal === ',' ? String(cell).replace('.', ',') : String(cell)
  if (typeof cell === 'bigint' || typeof cell === 'boolean') return String(cell)
  throw wrongValue(NAME, `text, a number, a bigint or a boolean at index ${index}`, cell)
}

/** A separator such as `||` may also begin in a cell and end after it. */
const hasSeparator = (text: string, separator: string): boolean =>
  (text + separator.slice(0, -1)).indexOf(separator) >= 0

/**
 * Writes one record of a CSV file (RFC 4180) as a string, with no line end. Put `'\r\n'` after each
 * record. O(n).
 *
 * A cell is text, a number, a bigint or a boolean. `null` and `undefined` make an empty cell, and
 * any other value, such as a `Date`, throws a `TypeError` with its index. A cell is quoted if it has
 * the separator, a quote, a CR or an LF, or if it is empty and the record has no other cell.
 *
 * The `guard` is on by default, and prevents CSV injection. It changes the data: a parser reads the
 * phone number `+49 30` back as `'+49 30`. Turn the guard off for a file that only programs read.
 *
 * - Text that begins with `=`, `+`, `-`, `@`, a full-width form of these, a tab or a CR gets an
 *   apostrophe first, so that a spreadsheet does not run it as a formula. The guard looks past a NUL,
 *   a byte order mark or a line end at the start.
 * - A number gets no apostrophe. Nor does a negative amount, such as `-1,234.50`: a `-` and a digit,
 *   then only digits, `.`, `,`, `'`, `’` and spaces of any width, and perhaps a last `%`.
 * - A cell is quoted if a `,`, `;` or tab in it comes before a formula, since a spreadsheet may split
 *   there too. So is a cell with spaces before a formula, since an import may trim them.
 *
 * The `separator` must not be empty, or have a quote or a line end. Use the separator that the
 * spreadsheet expects, which is `;` in much of Europe, or it will see other cells than were guarded.
 * Where `decimal` is wrong for the spreadsheet's language, it may read 1.234 as 1234.
 *
 * @example
 * csvLine()(['Doe, Jo', 'say "hi"', null, -5]) // => '"Doe, Jo","say ""hi""",,-5'
 * csvLine()(['=1+1']) // => "'=1+1"
 * csvLine()(['-12.50', 'a;=1+1']) // => '-12.50,"a;=1+1"'
 * csvLine()([' =1+1', ' a']) // => '" =1+1", a'
 * csvLine({ separator: ';', decimal: ',' })([1.234, 'v1.5']) // => '1,234;v1.5'
 * csvLine({ separator: ';', guard: false })(['1,5', '+49 30']) // => '1,5;+49 30'
 */
export const csvLine = function (options: CsvOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None, 'cells')
  const {
    separator = ',',
    decimal = '.',
    guard = true,
  } = checkOptions(NAME, options, {
    separator: 'text',
    decimal: 'string',
    guard: 'boolean',
  })
  const between = checkedString(NAME, separator)
  if (!between || QUOTE_OR_LINE_END.test(between))
    throw outOfRange(NAME, 'a separator that is not empty, and has no quote or line end', between)
  if (decimal !== '.' && decimal !== ',')
    throw outOfRange(NAME, 'decimal to be "." or ","', decimal)

  const guarded = (text: string): string => (guard && beginsFormula(text) ? `'${text}` : text)
  const needsQuotes = (text: string): boolean =>
    QUOTE_OR_LINE_END.test(text) || hasSeparator(text, between) || (guard && hidesFormula(text))

  return (cells: Iterable<CsvCell>): string => {
    if (isText(cells) || wrapperOf(cells)) throw wrongValue(NAME, 'an array of cells', cells)
    let line = ''
    let count = 0
    for (const cell of checkIterable(NAME, cells)) {
      const text = isText(cell)
        ? guarded(checkedString(NAME, cell))
        : valueText(cell, count, decimal)
      const field = needsQuotes(text) ? `"${text.replace(/"/g, '""')}"` : text
      const before = count++ > 0 ? between : ''
      checkLength(NAME, line.length + before.length + field.length)
      line += before + field
    }
    // Parsers take an empty line for no record at all.
    return count === 1 && line === '' ? '""' : line
  }
}
