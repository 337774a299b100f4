import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { byCodePoint, combiningClasses, rowsOf } from '../../scripts/tables/unicode.mjs'
import { string, thinned, view } from '../support/text.js'
import { failingCodePoints, INVARIANTS, normalizationRows } from '../support/unicode.js'

const rows = normalizationRows()

const classes = await combiningClasses()
const invariants = Object.entries(INVARIANTS).map(([name, targets]) => [
  name,
  p[name],
  p[`isN${name.slice(1)}`],
  targets,
])

test('NormalizationTest is complete', () => expect(rows).toHaveLength(19074))

test.each(invariants)('%s keeps every invariant on both kinds', (_, form, isForm, targets) => {
  const holds = row =>
    row.every((source, column) => {
      const expected = row[targets[column]]
      return [source, view(source)].every(
        text =>
          string(form(text)) === expected &&
          isForm(text) === (source === expected) &&
          (form(text) === text) === (source === expected),
      )
    })
  expect(thinned(rows).filter(row => !holds(row))).toEqual([])
})

test.each(invariants)('%s handles all the rows as one text', (_, form, __, [target]) => {
  const column = index => rows.map(row => row[index]).join('\n')
  expect(form(column(0)) === column(target)).toBe(true)
})

test('every code point outside the file is unchanged', () => {
  const listed = new Set(rows.map(([source]) => source))
  const isKept = char => invariants.every(([, form]) => form(char) === char)
  expect(failingCodePoints(char => listed.has(char) || isKept(char))).toEqual([])
})

test.each(invariants)('the RegExp of %s passes only yes-starters', async name => {
  const form = name.toUpperCase()
  const { commonRun } = (await import(`../../dist/esm/normalize/internal/forms/${name}.js`))[form]
  const notYes = byCodePoint(
    rowsOf('DerivedNormalizationProps').filter(row => row.property === `${form}_QC`),
    () => true,
  )
  const passed = [...notYes.keys(), ...classes.keys()].filter(codePoint =>
    new RegExp(`^${commonRun.source}$`).test(String.fromCodePoint(codePoint)),
  )
  expect([notYes.size > 1000, passed]).toEqual([true, []])
})

test('combiningClass agrees with the database', () => {
  const agrees = (_, codePoint) => p.combiningClass(codePoint) === (classes.get(codePoint) ?? 0)
  expect(failingCodePoints(agrees)).toEqual([])
})
