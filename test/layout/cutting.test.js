import fc from 'fast-check'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { forAll, onBoth, textFrom } from '../support/text.js'
import { CHARSETS, modesAfter, screenOf, STYLES, UNSTYLED } from './terminal.js'

const [start, middle] = [{ position: 'start' }, { position: 'middle' }]

test.each([
  [10, {}, '\tMakefile', '        M…'],
  [10, { tabSize: 2 }, '\tMakefile', '  Makefile'],
  [0, {}, 'ab', ''],
  [-1, middle, '\x1B[1mab', ''],
  [2.9, {}, 'abc', 'a…'],
  [Infinity, {}, 'abc', 'abc'],
  [6, {}, '\x1B[2mdescription\x1B[22m', '\x1B[2mdescr…\x1B[22m'],
  [6, start, '\x1B[2mdescription\x1B[22m', '\x1B[2m…ption\x1B[22m'],
  [6, middle, '\x1B[2mdescription\x1B[22m', '\x1B[2mdes…on\x1B[22m'],
  [3, {}, '\x1B[1mab\x1B[22mcd', '\x1B[1mab\x1B[22m…'],
  [3, {}, 'ab\x1B[1mcd\x1B[22m', 'ab\x1B[1m…\x1B[22m'],
  [2, { ellipsis: '' }, 'ab\x1B[1mcd\x1B[22m', 'ab'],
  [3, { ...middle, ellipsis: '…\x1B[m' }, '\x1B[1mabcd', '\x1B[1ma…\x1B[m\x1B[22m\x1B[1md'],
  [3, {}, '\x1B[?25lloading\x1B[?25h', '\x1B[?25llo…\x1B[?25h'],
  [3, {}, 'abcd\x1B[2Ke\x1B(Bf\x1B(B\x1B[0 q', 'ab…\x1B(B\x1B[0 q'],
  [3, {}, '\x1B[>4;2mabcd\x1B[>4m\x1B[!p', '\x1B[>4;2mab…\x1B[>4m\x1B[!p'],
  [3, {}, '\x0Elqqk\x0F', '\x0Elq\x0F…\x0F'],
])('truncateWidth(%d, %j) of %j', (max, options, text, expected) =>
  expect(onBoth(p.truncateWidth(max, options), text)).toBe(expected),
)

test.each([
  [1, 3, '\x1B(0lqqk\x1B(B', '\x1B(0qq\x1B(B'],
  [1, 2, '\x1B[?25labc\x1B[?25h', '\x1B[?25lb\x1B[?25h'],
  [1, 1, 'abc\x1B[?25h', '\x1B[?25h'],
])('sliceWidth(%i, %i) of %j', (from, to, text, expected) =>
  expect(onBoth(p.sliceWidth(from, to), text)).toBe(expected),
)

const positions = fc.constantFrom('end', 'start', 'middle')

test('no result of truncateWidth is too wide, or much too narrow', () =>
  forAll(
    textFrom([...STYLES, ...'aaaa  \t東\n\u200B', 'word', 'e\u0301', '👩🏽‍🚀', 'कि'], 24),
    fc.integer({ min: 1, max: 12 }),
    positions,
    (text, max, position) => {
      const result = onBoth(p.truncateWidth(max, { position }), text)
      const expanded = p.expandTabs()(text)
      if (p.displayWidth(expanded) <= max) return result === expanded
      const width = p.displayWidth(result)
      return width <= max && width >= max - 1 && result.includes('…') && !result.includes('\t')
    },
  ))

const MODES = ['?25l', '?25h', '?2004h', '?2004l', '?1h', '?1l'].map(mode => `\x1B[${mode}`)
const cases = fc
  .sample(
    fc.tuple(
      textFrom(
        [...STYLES, ...CHARSETS, ...MODES, '\x1B=', '\x1B>', ...'abcdefghijklmnopqr東東'],
        50,
      ),
      fc.integer({ min: 1, max: 8 }),
      positions,
    ),
    { seed: 151, numRuns: 250 },
  )
  .filter(([text]) => p.displayWidth(text) > 8)

test('both sides of a cut keep their style, and the ellipsis has that of the text it stands for', () => {
  for (const [text, max, position] of cases) {
    const whole = screenOf(text)
    const result = p.truncateWidth(max, { position, ellipsis: '|' })(text)
    const screen = screenOf(result)
    const front = screen.findIndex(([char]) => char === '|')
    const back = whole.length - (screen.length - front - 1)
    const [, style] = whole[position === 'start' ? back - 1 : front]
    expect(screen).toEqual([...whole.slice(0, front), ['|', style], ...whole.slice(back)])
    expect(modesAfter(result)).toEqual(modesAfter(text))
    if (position === 'end') expect(screenOf(`${result}|`).at(-1)).toEqual(['|', UNSTYLED])
  }
})

test('a slice keeps its style, and leaves the modes as the whole text does', () => {
  for (const [text] of cases) {
    const whole = screenOf(text)
    const result = p.sliceWidth(2, 6)(text)
    const screen = screenOf(`${result}|`)
    const from = p.stripAnsi(text).startsWith('東') ? 1 : 2
    expect(screen).toEqual([...whole.slice(from, from + screen.length - 1), ['|', UNSTYLED]])
    expect(modesAfter(result)).toEqual(modesAfter(text))
  }
})
