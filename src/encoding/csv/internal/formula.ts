// Which text a spreadsheet may run as a formula.

/** A spreadsheet may drop these, and read what comes after them. */
const DROPPED = /[\0\uFEFF\n]*/

/** With the import setting "Trim spaces", it drops spaces too, unless they are in quotes. */
const TRIMMED = /[\0\uFEFF\n ]*/

/** The four signs, their full-width forms, a tab and a CR. */
const OPENER = /[=+\-@\uFF1D\uFF0B\uFF0D\uFF20\t\r]/

/** Digits, with the marks and spaces that countries put between them. These can call nothing. */
const NEGATIVE_AMOUNT = /-\d[\d.,'\u2019 \xA0\u2000-\u200A\u202F\u205F\u3000]*%?$/

const formulaAfter = (place: RegExp, skipped: RegExp): RegExp =>
  new RegExp(`${place.source}(?! *${NEGATIVE_AMOUNT.source})${skipped.source}${OPENER.source}`)

let atStart: RegExp | undefined
let afterSeparator: RegExp | undefined

export const beginsFormula = (text: string): boolean =>
  (atStart ??= formulaAfter(/^/, DROPPED)).test(text)

/**
 * Whether only quotes keep a formula from beginning a cell. An import may trim spaces, and may split
 * at all three usual separators, whichever one the file has between its cells.
 */
export const hidesFormula = (text: string): boolean =>
  (afterSeparator ??= formulaAfter(/(?:[,;\t]|^[\0\uFEFF\n]* )/, TRIMMED)).test(text)
