import xterm from '@xterm/headless'
import fc from 'fast-check'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { languages, textOf } from '../../scripts/corpus.mjs'
import { forAll, onBoth, textFrom } from '../support/text.js'

test.each([
  [6, {}, '你好世界，再见', '你好世\n界，再\n见'],
  [7, {}, 'well-known a\u00A0b cd\n\n  x', 'well-\nknown\na\u00A0b cd\n\n  x'],
  [5, { indent: '  ' }, 'ab cd ef ghijk', 'ab cd\n  ef\n  ghi\n  jk'],
  [5, { breakWords: false }, 'a abcdefg b', 'a\nabcdefg\nb'],
  [5, {}, 'Tee\u00ADkanne x Tee\u00ADei', 'Tee-\nkanne\nx\nTee\u00ADei'],
  [3, {}, 'abc   \r\nd  \ne     ', 'abc\r\nd  \ne'],
  [4, {}, '  abcdef', '  ab\ncdef'],
  [1, {}, '東e\u0301', '東\ne\u0301'],
  [3, { ambiguous: 2 }, 'αβ', 'α\nβ'],
  [2, {}, '\x1B[31mab cd\x1B[39m', '\x1B[31mab\x1B[39m\n\x1B[31mcd\x1B[39m'],
  [2, {}, '\x1B[31m東\x1B[39m\x1B[1m京', '\x1B[31m東\x1B[39m\n\x1B[1m京'],
])('wrap(%i, %j) of %j', (width, options, text, expected) =>
  expect(onBoth(p.wrap(width, options), text)).toBe(expected),
)

const ESCAPES = [
  '31',
  '39',
  '1',
  '2',
  '22',
  '0',
  '',
  '4',
  '4:3',
  '24',
  '7;3',
  '38;5;1',
  '48;2;1;2;3;9',
  '49',
  '01;044',
]
  .map(codes => `\x1B[${codes}m`)
  .concat('\x1B]8;;https://a.example\x07', '\x1B]8;id=1;https://b.example\x1B\\', '\x1B]8;;\x07')
const mixed = textFrom(
  [...ESCAPES, ...'aaaaa      -(,東，\n\u00AD\u3000\u200B', 'word', 'e\u0301', '👩🏽‍🚀', 'कि'],
  24,
)
const widths = fc.integer({ min: 1, max: 12 })

const isTooWide = (line, width) =>
  p.displayWidth(line) > width &&
  [...p.graphemes(p.stripAnsi(line))].filter(p.displayWidth).length > 1

test('no line is too wide, and only white space is lost', () =>
  forAll(mixed, widths, (text, width) => {
    const wrapped = onBoth(p.wrap(width), text)
    expect(wrapped.split('\n').filter(line => isTooWide(line, width))).toEqual([])
    const inkOf = some => p.stripAnsi(some).replaceAll('\u00AD', '-').replace(/\s/g, '')
    expect(inkOf(wrapped)).toBe(inkOf(text))
    expect(p.stripAnsi(wrapped)).toBe(p.wrap(width)(p.stripAnsi(text)))
  }))

const positions = fc.constantFrom('end', 'start', 'middle')

test('no result of truncateWidth is too wide, or much too narrow', () =>
  forAll(mixed, widths, positions, (text, max, position) => {
    const result = onBoth(p.truncateWidth(max, { position }), text)
    if (p.displayWidth(text) <= max) return result === text
    return (
      p.displayWidth(result) <= max && p.displayWidth(result) >= max - 1 && result.includes('…')
    )
  }))

/** What a terminal shows: each character that is not blank, with its style and link. */
const screenOf = text => {
  const terminal = new xterm.Terminal({
    cols: 100,
    rows: 1,
    scrollback: 200,
    convertEol: true,
    allowProposedApi: true,
    logLevel: 'off',
  })
  terminal._core.writeSync(text)
  const cells = []
  for (let row = 0; row < terminal.buffer.active.length; row++) {
    for (let column = 0; column < 100; column++) {
      const cell = terminal.buffer.active.getLine(row).getCell(column)
      if (!cell.getChars().trim()) continue
      const link = cell.hasExtendedAttrs()
        ? terminal._core._oscLinkService.getLinkData(cell.extended.urlId)?.uri
        : undefined
      const flags = 'Bold Dim Italic Underline Inverse Strikethrough'
        .split(' ')
        .filter(flag => cell[`is${flag}`]())
      cells.push([
        cell.getChars(),
        [cell.getFgColor(), cell.getBgColor(), ...flags, link].join(' ').trim(),
      ])
    }
  }
  terminal.dispose()
  return cells
}
const [[, UNSTYLED]] = screenOf('a')
const styledTexts = fc.sample(
  fc.tuple(textFrom([...ESCAPES, ...'abcdefg    --東東'], 30), fc.integer({ min: 2, max: 8 })),
  { seed: 151, numRuns: 200 },
)

test('each character keeps its style and link, and a line needs no other', () => {
  expect(screenOf(`${ESCAPES[0]}${ESCAPES.at(-3)}a`)[0][1]).toMatch(/^1 .*a\.example$/)
  for (const [text, width] of styledTexts) {
    const wrapped = p.wrap(width + 1, { indent: '>' })(text)
    const screen = screenOf(wrapped)
    expect(screen.filter(([char]) => char !== '>')).toEqual(screenOf(text))
    expect(screen.filter(([char, style]) => char === '>' && style !== UNSTYLED)).toEqual([])
    expect(wrapped.split('\n').flatMap(screenOf)).toEqual(screen)
  }
})

test('and so on both sides of a cut', () => {
  for (const [text, width] of styledTexts.filter(([some]) => p.displayWidth(some) > 8)) {
    const whole = screenOf(text)
    const [front, back] = p
      .truncateWidth(width, { position: 'middle' })(text)
      .split('…')
      .map(part => screenOf(`${part}\x1B[K`))
    expect([front, back]).toEqual([
      whole.slice(0, front.length),
      whole.slice(whole.length - back.length),
    ])
    const slice = screenOf(`${p.sliceWidth(2, 6)(text)}>`)
    const skipped = p.sliceWidth(0, 3)(p.stripAnsi(text)).replace(/ /g, '').length
    expect(
      [skipped, skipped - 1].map(from => [
        ...whole.slice(from, from + slice.length - 1),
        ['>', UNSTYLED],
      ]),
    ).toContainEqual(slice)
  }
})

test('real text fits, in every language', () => {
  const isWrong = language => {
    const text = textOf(language).slice(0, 1500)
    const wrapped = p.wrap(30)(text)
    return (
      wrapped.split('\n').some(line => p.displayWidth(line) > 30) ||
      wrapped.replace(/[\s\u00AD-]/g, '') !== text.replace(/[\s\u00AD-]/g, '')
    )
  }
  expect(languages.filter(isWrong)).toEqual([])
})

test('breaks only where lineSegments does, if the words fit', () =>
  forAll(textFrom(['ab', 'c', ' ', ' ', ', ', '. ', '- ', '(', ') ', '東', '。'], 20), rest => {
    const text = `a${rest}a`
    const segments = [...p.lineSegments(text)]
    const lines = ['']
    fc.pre(segments.every(segment => p.displayWidth(segment) <= 9))
    for (const segment of segments) {
      if (p.displayWidth(lines.at(-1) + segment.trimEnd()) > 9) lines.push('')
      lines[lines.length - 1] += segment
    }
    expect(p.wrap(9)(text)).toBe(lines.map(line => line.trimEnd()).join('\n'))
  }))

test.each([
  'a',
  ' ',
  '( ',
  '\u0301',
  '\x1B]8;',
  '\x1B[1;',
  '\x1B[1;4;38;5;200ma ',
  '1,',
  '🇩🇪',
  '\u1B13',
  '“ ',
])('a long run of %j stays linear', piece => {
  const text = `a${piece.repeat(200_000)}a`
  expect(p.wrap(40)(text).length).toBeLessThan(3 * text.length)
  expect(p.displayWidth(p.truncateWidth(9, { position: 'middle' })(text))).toBeLessThanOrEqual(9)
})
