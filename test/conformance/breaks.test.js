import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { onBoth } from '../support/text.js'
import { breakRows } from '../support/unicode.js'

test.each([
  ['Grapheme', 1187, p.graphemes],
  ['Word', 1826, p.wordSegments],
  ['Sentence', 512, p.sentences],
  ['Line', 10274, p.lineSegments],
])('%sBreakTest, all %i rows, on both kinds', (kind, count, segment) => {
  const rows = breakRows(kind)
  expect(rows).toHaveLength(count)
  expect(rows.map(row => onBoth(segment, row.join('')))).toEqual(rows)
})

test('graphemeLength counts the same', () => {
  const rows = breakRows('Grapheme')
  expect(rows.map(row => onBoth(p.graphemeLength, row.join('')))).toEqual(
    rows.map(row => row.length),
  )
})
