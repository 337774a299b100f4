import emoji from '@unicode/unicode-15.1.0/Sequence_Property/RGI_Emoji/index.mjs'
import fc from 'fast-check'
import * as p from 'ponystring'
import stringWidth from 'string-width'
import { expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom, view } from '../support/text.js'
import { rowsOf } from './terminal.js'

test.each([
  ['東京ab', 6],
  ['e\u0301👩🏽‍🚀❤️', 5],
  ['❤', 1],
  ['☝🏽', 2],
  ['1\u20E3', 2],
  ['ｶﾞ', 2],
  ['\u1112\u1161\u11AB', 2],
  ['\u{1FAE9}', 2],
  ['\t\n\u00AD\u200B\u0301\u3164', 0],
  ['कि', 2],
  ['ทำ', 2],
  ['\uD800', 1],
  ['\x1B[32mok\x1B(B\x1B[m', 2],
  ['\x1B]8;;https://a.example/東\x07a\x1B]8;;\x1B\\', 1],
  ['👩\x1B[1m\u200D🚀', 2],
  ['\x1B]8;;a', 5],
])('%j takes %i columns', (text, width) => expect(onBoth(p.displayWidth, text)).toBe(width))

test('every fully qualified emoji is 2 wide', () => {
  expect(emoji.length).toBeGreaterThan(3700)
  expect(emoji.filter(text => onBoth(p.displayWidth, text) !== 2)).toEqual([])
})

test('differs from string-width on real text only as the guide says', () => {
  const graphemes = new Set(languages.flatMap(language => [...p.graphemes(textOf(language))]))
  const differing = [...graphemes].filter(text => p.displayWidth(text) !== stringWidth(text))
  expect(differing.filter(text => !/[\u0E33\u0EB3]/.test(text))).toEqual([])
  for (const language of ['jpn', 'rus', 'vie', 'hin']) {
    const text = textOf(language).slice(0, 1000)
    expect(p.displayWidthWith({ ambiguous: 2 })(text)).toBe(
      stringWidth(text, { ambiguousIsNarrow: false }),
    )
  }
})

const plain = textFrom([...'a 東😀\u0301', '👩🏽‍🚀', 'कि'])

test('sliceWidth gives the graphemes that lie wholly inside', () =>
  forAll(
    plain,
    fc.integer({ min: -9, max: 12 }),
    fc.integer({ min: -9, max: 12 }),
    (rest, start, end) => {
      const text = `a${rest}`
      const [from, to] = [start, end].map(at => (at < 0 ? at + p.displayWidth(text) : at))
      let columns = 0
      const inside = [...p.graphemes(text)].filter(piece => {
        const first = columns
        columns += p.displayWidth(piece)
        return first >= from && columns <= to
      })
      expect(onBoth(p.sliceWidth(start, end), text)).toBe(inside.join(''))
    },
  ))

test('padding reaches the width exactly', () =>
  forAll(
    plain,
    fc.integer({ min: 1, max: 30 }),
    fc.constantFrom('.', '東', 'a東', '\x1B[2m-=\x1B[22m'),
    (rest, width, filler) => {
      const text = `a${rest}`
      for (const pad of [p.padStartWidth, p.padEndWidth, p.padWidth]) {
        const padded = onBoth(pad(width, view(filler)), text)
        expect([p.displayWidth(padded), padded.includes(text)]).toEqual([
          Math.max(width, p.displayWidth(text)),
          true,
        ])
      }
    },
  ))

test('a computed width is rounded down, and NaN neither limits nor pads', () => {
  for (const pad of [p.padStartWidth, p.padEndWidth, p.padWidth]) {
    expect([0, -2, -Infinity, 3.9].map(width => pad(width)('ab').length)).toEqual([2, 2, 2, 3])
    expect(() => pad(Infinity)('ab')).toThrow(/result longer/)
  }
  for (const name of ['wrap', 'truncateWidth', 'padStartWidth', 'padEndWidth', 'padWidth'])
    for (const text of ['ab cd', '東 \x1B[1m京\x1B[m '.repeat(99)])
      expect(onBoth(p[name](NaN), text)).toBe(text)
  expect([0, 1, -1, NaN].map(start => onBoth(p.sliceWidth(start, NaN), 'abc'))).toEqual([
    'abc',
    'bc',
    'c',
    'abc',
  ])
  expect(() => p.wrap(undefined)).toThrow(/^wrap: expected a number/)
  expect(() => p.displayWidthWith({ ambiguous: 3 })).toThrow(RangeError)
})

test.each([
  [4, '東\t\x1B[1mb\x1B[22m\tc\n\td', '東  \x1B[1mb\x1B[22m   c\n    d'],
  [undefined, 'a\r\tb\u2028\t', 'a\r        b\u2028        '],
  [2, '\x1B]0;a\tb\x07👩🏽‍🚀\t', '\x1B]0;a\tb\x07👩🏽‍🚀  '],
])('expandTabs(%s) of %j', (size, text, expected) =>
  expect(onBoth(p.expandTabs(size), text)).toBe(expected),
)

test('expandTabs puts each character where the terminal does', () =>
  forAll(textFrom([...'ab 東\t\t\n', 'e\u0301', '\x1B[1m'], 10), text => {
    const expanded = onBoth(p.expandTabs(), text)
    expect([expanded.includes('\t'), rowsOf(expanded)]).toEqual([false, rowsOf(text)])
  }))

test.each([0, -1, 1.5, NaN, Infinity])('a tab size of %d is refused', size =>
  expect(() => p.expandTabs(size)).toThrow(/^expandTabs: expected a whole tab size/),
)

test('an unchanged view is returned as is', () => {
  const units = view('\x1B[1m東 a\x1B[m\n')
  expect(
    [p.wrap(4), p.truncateWidth(4), p.sliceWidth(0), p.padWidth(4), p.expandTabs()].filter(
      run => run(units) !== units,
    ),
  ).toEqual([])
})
