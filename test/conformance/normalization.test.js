import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { combiningClasses } from '../../scripts/unicode.mjs'
import { string, view } from '../support/text.js'
import { failingCodePoints, normalizationRows } from '../support/unicode.js'

const rows = normalizationRows()

// For each form, the column that each of the five columns must become.
const invariants = [
  ['nfc', p.nfc, p.isNfc, [1, 1, 1, 3, 3]],
  ['nfd', p.nfd, p.isNfd, [2, 2, 2, 4, 4]],
  ['nfkc', p.nfkc, p.isNfkc, [3, 3, 3, 3, 3]],
  ['nfkd', p.nfkd, p.isNfkd, [4, 4, 4, 4, 4]],
]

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
  expect(rows.filter(row => !holds(row))).toEqual([])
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

test('combiningClass agrees with the database', () => {
  const classes = combiningClasses()
  const agrees = (_, codePoint) => p.combiningClass(codePoint) === (classes.get(codePoint) ?? 0)
  expect(failingCodePoints(agrees)).toEqual([])
})
