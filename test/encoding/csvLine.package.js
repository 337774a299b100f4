// What csvLine writes, opened in LibreOffice Calc with formulas evaluated.
import fc from 'fast-check'
import { csvLine } from 'ponystring'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { textFrom } from '../support/text.js'
import { startCalc } from './spreadsheet.js'

const calc = startCalc()
afterAll(calc.remove)

/** The guide's recipe. */
const fileOf = (rows, options, mark = '\uFEFF') =>
  mark + rows.map(row => `${csvLine(options)(row)}\r\n`).join('')

const formulasIn = rows => rows.flat().filter(cell => cell.formula)

const NUMBERS = [0, 7, -5, 1.234, -12.5, 1234.567, 0.001, 1.5e21, -2.5e-7, 123456789012345, -42n]
const AMOUNTS = [-12.5, -0.07, -1234.5, -1234567.89]

const FORMULAS = ['=1+1', '+1+1', '-1+1', '@SUM(1)', '＝1+1', '-1,=1+1', '-1;=1+1']
const BEFORE = ['', '\0', '\0\0', '\uFEFF', '\t', '\n', '\r', '\r\n', '"', "'"]
const SPACES = [' ', '  ', '\0 ', ' \0', '\uFEFF ', ' \t', '\t ', ' "', '\xA0', '\u3000']
const tricks = ['', 'x;', 'x,', 'x\t', 'x";', 'x\n'].flatMap(start =>
  [...BEFORE, ...SPACES].flatMap(before =>
    FORMULAS.map(formula => [start + before + formula, 'end']),
  ),
)
const anyText = textFrom([...'=+-1a ,;\t"\'\r\n\0\uFEFF', '=1+1'], 6)
const noise = fc.sample(fc.tuple(anyText, anyText), { seed: 151, numRuns: 3000 })

/** Each has both usual separators, and so is quoted. */
const prose = languages.map(language => [
  `In ${language}: ${textOf(language).slice(0, 99).toWellFormed()}; and so on, and so on`,
])

describe.each([
  ['English', 'en', {}, ','],
  ['English, also split at semicolons and tabs', 'en', {}, ',;\t'],
  ['German', 'de', { separator: ';', decimal: ',' }, ';'],
  ['German, with commas, also split at semicolons and tabs', 'de', { decimal: ',' }, ',;\t'],
  ['Swiss German', 'de-CH', { separator: ';' }, ';'],
  ['English, with "Trim spaces"', 'en', {}, ',', true],
  ['German, with "Trim spaces" and every separator', 'de', { decimal: ',' }, ',;\t', true],
])('in %s', (_, language, options, separators, trimSpaces = false) => {
  const format = settings => new Intl.NumberFormat(language, settings).format
  const money = useGrouping => AMOUNTS.map(format({ minimumFractionDigits: 2, useGrouping }))
  const percent = format({ style: 'percent' })(-0.25)

  let sheets
  beforeAll(() => {
    const files = {
      unguarded: fileOf([['=1+1']], { ...options, guard: false }),
      spaced: fileOf([[' =1+1']], { ...options, guard: false }),
      quoted: fileOf([[' =1+1', 'a; =1+1']], options),
      numbers: fileOf([NUMBERS], options),
      amounts: fileOf([money(false), money(true)], options),
      percent: fileOf([[percent]], options),
      postcode: fileOf([['01067']], options),
      tricks: fileOf(tricks, options),
      noise: fileOf(noise, options),
      firstCell: fileOf([['\uFEFF=1+1']], options, ''),
      prose: fileOf(prose, options),
    }
    const opened = calc.open(Object.values(files), { separators, language, trimSpaces })
    sheets = Object.fromEntries(Object.keys(files).map((name, place) => [name, opened[place]]))
  })

  test('without the guard, text is run as a formula', () =>
    expect(sheets.unguarded).toEqual([[{ formula: 'of:=1+1' }]]))

  test('so is text after a space, if spaces are trimmed', () =>
    expect(sheets.spaced).toEqual([[trimSpaces ? { formula: 'of:=1+1' } : ' =1+1']]))

  test('the guard prevents that, and changes no data', () =>
    expect(sheets.quoted).toEqual([[' =1+1', 'a; =1+1']]))

  test('numbers come back as the same numbers', () =>
    expect(sheets.numbers).toEqual([NUMBERS.map(Number)]))

  test('so do negative amounts that were formatted as text', () =>
    expect([sheets.amounts, sheets.percent]).toEqual([[AMOUNTS, AMOUNTS], [[-0.25]]]))

  test.each(['tricks', 'noise', 'firstCell'])('no text is a formula: %s', name => {
    expect(sheets[name].length).toBeGreaterThan(0)
    expect(formulasIn(sheets[name])).toEqual([])
  })

  test('text in every language comes back', () => expect(sheets.prose).toEqual(prose))

  test('a postcode loses its leading zero, as the guide warns', () =>
    expect(sheets.postcode).toEqual([[1067]]))
})
