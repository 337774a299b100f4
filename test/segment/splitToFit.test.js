import fc from 'fast-check'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom, view } from '../support/text.js'

test.each([
  [8, {}, 'one two three', ['one two ', 'three']],
  [7, {}, 'one two three', ['one ', 'two ', 'three']],
  [4, { unit: 'byte' }, 'ab👍🏽cd', ['ab', '👍🏽', 'cd']],
  [2, { unit: 'codeUnit' }, 'a\r\nb', ['a', '\r\n', 'b']],
  [3, {}, 'a \u0301bc', ['a \u0301b', 'c']],
  [10, {}, 'pay 100\u00A0000 now', ['pay ', '100\u00A0000 ', 'now']],
  [9, {}, 'a b\u2007c\u202Fd\uFEFFef', ['a ', 'b\u2007c\u202Fd\uFEFFef']],
  [3, {}, 'a\u00A0bc', ['a\u00A0b', 'c']],
  [0, {}, 'ab', ['a', 'b']],
  [2.9, {}, 'abc', ['ab', 'c']],
  [Infinity, {}, 'a b', ['a b']],
  [3, {}, '', []],
])('splitToFit(%d, %j) of %j', (max, options, text, expected) =>
  expect(onBoth(p.splitToFit(max, options), text)).toEqual(expected),
)

const segmenter = new Intl.Segmenter()
const graphemesOf = text => Array.from(segmenter.segment(text), ({ segment }) => segment)
const sizes = {
  grapheme: text => graphemesOf(text).length,
  codePoint: text => [...text].length,
  codeUnit: text => text.length,
  byte: Buffer.byteLength,
}

test('each piece is the longest that fits and ends in whitespace, or else the longest that fits', () =>
  forAll(
    textFrom([...'aab  \n\u3000\u00A0é東\uD800', '\r\n', 'e\u0301', '👍🏽', '🇩🇪']),
    fc.nat(9),
    fc.constantFrom(...Object.keys(sizes)),
    (text, max, unit) => {
      const expected = []
      for (let rest = text; rest; rest = rest.slice(expected.at(-1).length)) {
        const starts = graphemesOf(rest).map((_, index, all) => all.slice(0, index + 1).join(''))
        const fitting = starts.filter(start => sizes[unit](start) <= max)
        const best = fitting.findLast(start => start === rest || /[^\S\u00A0]$/.test(start))
        expected.push(best ?? fitting.at(-1) ?? starts[0])
      }
      expect(onBoth(p.splitToFit(max, { unit }), text)).toEqual(expected)
    },
  ))

test.each(['eng', 'jpn', 'hin', 'tha'])('%s goes into messages of 140 bytes', language => {
  const pieces = p.splitToFit(140, { unit: 'byte' })(textOf(language))
  expect(pieces.join('')).toBe(textOf(language))
  expect(pieces.filter(piece => Buffer.byteLength(piece) > 140)).toEqual([])
})

test('a view that fits is the only piece, and other pieces share its memory', () => {
  const units = view('a b')
  expect(p.splitToFit(3)(units)[0]).toBe(units)
  expect(p.splitToFit(2)(units)[1].buffer).toBe(units.buffer)
})

test('splitToFit refuses bad arguments', () => {
  for (const args of [[-1], [NaN], ['1'], [1, { unit: 'word' }], [1, { ellipsis: '' }]])
    expect(() => p.splitToFit(...args)).toThrow(/^splitToFit: expected/)
})
