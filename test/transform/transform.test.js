import fc from 'fast-check'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom, view } from '../support/text.js'
import { needle, text } from '../support/alphabet.js'

const page = textFrom(['a', ' ', '\n', '\r', '\r\n', '\u2028', '\u2029', '\v', '\x85'])

test('lines and indent follow their definitions', () =>
  forAll(page, input => {
    const lines = input.split(/\r\n|[\n\r\u2028\u2029]/)
    expect(onBoth(p.lines, input)).toEqual(lines.at(-1) === '' ? lines.slice(0, -1) : lines)
    expect(onBoth(p.indent(2), input)).toBe(input.replace(/^(?=.*\S)/gm, '  '))
  }))

test('join undoes lines on real text', () =>
  expect(p.join(view('\n'))(p.lines(view(textOf('arb'))))).toEqual(view(textOf('arb'))))

test('join gives the kind of the separator', () =>
  forAll(fc.array(text), needle, (pieces, separator) => {
    const mixed = pieces.map((piece, i) => (i % 2 ? view(piece) : piece))
    expect(onBoth(between => p.join(between)(mixed.values()), separator)).toBe(
      pieces.join(separator),
    )
  }))

test('replaceLiteral gives a dollar sign no meaning', () =>
  forAll(text, needle, (input, from) => {
    expect(onBoth(p.replaceLiteral(from, '$$&'), input)).toBe(input.replaceAll(from, () => '$$&'))
  }))

test('slices of a view share its memory', () => {
  const units = view(' a,b\n')
  const pieces = [
    p.slice(1),
    p.substring(1),
    p.trim,
    p.trimStart,
    p.trimEnd,
    p.at(1),
    p.sliceCodePoints(1),
  ]
    .map(cut => cut(units))
    .concat(p.split(',')(units), p.lines(units), [...p.chars(units)])
  expect(pieces.filter(piece => piece.buffer !== units.buffer)).toEqual([])
})

test('an unchanged view is returned as is', () => {
  const units = view('aba')
  const unchanging = [
    ...[p.slice(0), p.trim, p.concat(''), p.repeat(1), p.padStart(2), p.padEnd(9, ''), p.indent(0)],
    ...[
      p.replace('x', 'y'),
      p.replaceAll('a', '$&'),
      p.replace(/a/, 'a'),
      p.replaceLiteral('', ''),
    ],
    ...[
      p.toWellFormed,
      p.reverseCodePoints,
      p.escapeJs(),
      p.unescapeJs,
      text => p.split(/x/)(text)[0],
    ],
  ]
  expect(unchanging.filter(run => run(units) !== units)).toEqual([])
})

test('a partial application keeps its own copy of a view', () => {
  const argument = view('a')
  const partials = [p.includes, p.startsWith, p.equals, p.concat].map(make => make(argument))
  argument[0] = 0x62
  expect(partials.map(run => run('a'))).toEqual([true, true, true, 'aa'])
})

test('a result past the limit is refused by name', () => {
  for (const name of ['repeat', 'padStart', 'padEnd']) {
    for (const input of ['x', view('x')]) {
      expect(() => p[name](2 ** 30)(input)).toThrow(
        new RangeError(`${name}: result longer than 2^29 - 24 code units`),
      )
    }
  }
})

test('nothing is coerced', () => {
  expect(() => p.slice(true)).toThrow('slice: expected a number, got boolean')
  expect(() => p.slice('1')).toThrow(/^slice: .* argument 1/)
  expect(() => p.padStart(3, 0)).toThrow('padStart: expected a string or Uint16Array, got number')
  expect(() => p.join(',')([1])).toThrow(TypeError)
  expect(() => p.indent(-1)).toThrow(RangeError)
})
