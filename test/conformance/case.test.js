// The expected values come from another package than the tables do.
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { byCodePoint, hex, rowsOf } from '../../scripts/tables/unicode.mjs'
import { string, view } from '../support/text.js'
import { failingCodePoints, fromHex } from '../support/unicode.js'

const sequence = digits => fromHex(digits?.match(/\w+/g) ?? [])
const mapOf = (rows, valueOf) =>
  new Map(rows.filter(valueOf).map(row => [hex(row.codepoint), valueOf(row)]))

const full = key =>
  new Map([
    ...mapOf(rowsOf('UnicodeData'), row =>
      sequence(row[key] ?? (key === 'title' ? row.upper : undefined)),
    ),
    ...mapOf(rowsOf('SpecialCasing'), row => !row.conditions && fromHex(row[`${key}Sequence`])),
  ])

const folding = mapOf(
  rowsOf('CaseFolding'),
  row => 'CF'.includes(row.status) && sequence(row.mapping),
)
const nfkcFolding = byCodePoint(
  rowsOf('DerivedNormalizationProps').filter(row => row.property === 'NFKC_CF'),
  row => sequence(row.normalized),
)

test.each([
  ['toLowerCase', full('lower')],
  ['toUpperCase', full('upper')],
  ['capitalize', full('title')],
  ['caseFold', folding],
  ['nfkcCaseFold', nfkcFolding],
])('%s of every code point', (name, mapping) => {
  expect(mapping.size).toBeGreaterThan(1400)
  const holds = (char, codePoint) =>
    mapping.has(codePoint)
      ? [char, view(char)].every(text => string(p[name](text)) === mapping.get(codePoint))
      : p[name](char) === char
  expect(failingCodePoints(holds)).toEqual([])
})
