import fc from 'fast-check'
import * as p from 'ponystring'
import { createTag, dedent, oneLine, passthru, raw } from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, onBoth, outcome, textFrom, view } from '../support/text.js'
import { fill } from './template.js'

test('every plain tag takes a view as its text', () => {
  for (const tag of [passthru, raw, dedent, oneLine, createTag(), createTag({ value: String })]) {
    expect(tag`a ${view('b\n c')} ${1}${null}`).toBe('a b\n c 1null')
  }
})

test('a literal with an invalid escape is a SyntaxError, unless the tag reads it raw', () => {
  for (const tag of [passthru, dedent, oneLine, createTag(), p.url, p.sql, dedent(p.html)]) {
    expect(() => tag`a${1}\users`).toThrow(SyntaxError)
  }
  for (const tag of [raw, createTag({ raw: true }), dedent(raw)])
    expect(tag`\users`).toBe('\\users')
})

test('raw is String.raw', () => {
  const literals = fc.oneof(
    fc.array(fc.jsonValue()),
    fc.string(),
    fc.constantFrom(null, undefined, 1, { length: '2.5', 0: 'a' }, { length: -1 }),
  )
  forAll(literals, fc.array(fc.oneof(fc.jsonValue(), fc.constant(Symbol()))), (given, values) => {
    expect(outcome(() => raw({ raw: given }, ...values))).toEqual(
      outcome(() => String.raw({ raw: given }, ...values)),
    )
  })
})

test('createTag maps literals, values and the result', () => {
  const tag = createTag({
    literal: text => text.toUpperCase(),
    value: number => number * 2,
    result: text => [text],
  })
  expect(tag`a${1}b${2}`).toEqual(['A2B4'])
  expect(() => createTag({ value: 1 })).toThrow(TypeError)
  expect(() => createTag({ values: String })).toThrow(/^createTag: .* got "values"/)
})

test.each([
  ['\n  a\n    b\n  ', 'a\n  b'],
  ['\r\n\ta\r\n\r\n\t\tb\r\n', 'a\r\n\r\n\tb'],
  ['\n\n  a\n \n    \n  b\n\n', '\na\n\n  \nb\n'],
  ['\t a\n\t\tb', ' a\n\tb'],
  ['a\n  b', 'a\n  b'],
  ['\n  C:\\new\\u\n', 'C:\\new\\u'],
  ['', ''],
  ['  ', ''],
  ['\n', ''],
])('dedent of %j', (text, expected) => {
  expect(onBoth(dedent, text)).toBe(expected)
  expect(fill(dedent, text)).toBe(expected)
})

test('dedent undoes indent', () => {
  const undoes = (text, prefix) => onBoth(dedent, `\n${p.indent(prefix)(text)}\n`) === text
  forAll(textFrom(['a', ' a', '\n', '\r\n', '\ta']), fc.constantFrom('\t', '   '), (text, prefix) =>
    undoes(`a${text}`, prefix),
  )
  expect(undoes(textOf('urd'), '  ')).toBe(true)
})

test('dedent goes by the lines of the source, and reads escapes once', () => {
  expect(dedent`
    a\nb \\n \u0041
    ${'  x\ny'}
    \tc \
    d \
  `).toBe('a\nb \\n A\n  x\ny\n\tc d ')
  expect(dedent`\n  a\n  ${1}\n`).toBe('a\n1')
})

test('dedent gives an inner tag the same template object each time', () => {
  const call = () => dedent(given => given)`
    a\t${1}
  `
  expect([call() === call(), [...call()], [...call().raw]]).toEqual([
    true,
    ['a\t', ''],
    ['a\\t', ''],
  ])
})

test('oneLine joins only the literals', () =>
  forAll(textFrom(['a', ' ', '\t', '\n', '\r\n']), text => {
    expect(fill(oneLine, `${text}§${text}`, ' \n ')).toBe(
      `${text}§${text}`
        .replace(/\s*\n\s*/g, ' ')
        .trim()
        .replace('§', ' \n '),
    )
  }))

test('oneLine joins plain text as it joins a template', () => {
  const joins = text => {
    expect(onBoth(oneLine, text)).toBe(text.replace(/\s*[\n\r\u2028\u2029]\s*/g, ' ').trim())
    expect(oneLine(text)).toBe(fill(oneLine, text))
  }
  forAll(textFrom([...'a😀 \t\n\r\u2028\xA0\x85', '\\n']), joins)
  joins(textOf('urd'))
})

test('oneLine gives one line back as it is, and is a callback for map', () => {
  const line = view('a  b')
  expect(oneLine(line)).toBe(line)
  expect(['a\nb', ' c'].map(oneLine)).toEqual(['a b', 'c'])
  expect(() => oneLine(['a\nb'])).toThrow(/^oneLine: expected a template/)
})

test('passthru puts values into a plain array as String.raw does', () =>
  forAll(
    fc.array(fc.string()),
    fc.array(fc.constantFrom('a', 1, null, undefined)),
    (texts, values) => {
      const expected = String.raw({ raw: texts }, ...values)
      expect(passthru(texts, ...values)).toBe(expected)
      expect(passthru(texts.map(view), ...values)).toBe(expected)
    },
  ))

test.each([['ab'], [{ length: 0 }], [['a', 1]], [['a', undefined]], [Array(1)]])(
  'passthru refuses %j',
  given => expect(() => passthru(given, 1)).toThrow(/^passthru: expected a/),
)

test.each([
  ['a {\n  §\n}', [['b', ['c(\n  1)', 0]]], 'a {\n  b\n  c(\n    1)\n  0\n}'],
  ['a\n\tb = §;', [view('[\n\n1\n]')], 'a\n\tb = [\n\n\t1\n\t];'],
  ['a\n  f(§, §)', ['b\n', 'c\r\nd'], 'a\n  f(b\n  , c\r\n  d)'],
  ['a\n  §\n  §\nb', ['', '\nc\n'], 'a\n\n\n  c\n\nb'],
  ['a\n  §\n  §b\n  §', [[]], 'a\n  b'],
  ['\n    §\n      §\n  ', ['a\nb', false], 'a\nb\n  false'],
])('codeBlock of %j', (source, values, expected) =>
  expect(fill(p.codeBlock, source, ...values)).toBe(expected),
)
