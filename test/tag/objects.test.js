// An object that has no text must not reach the output as "[object Object]".
import { runInNewContext } from 'node:vm'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as p from 'ponystring'
import { attributes, csvLine, html, regex, url, xml } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { fill } from './template.js'

const bare = fields => Object.assign(Object.create(null), fields)

const TEXTLESS = [
  { name: 'Ann' },
  bare({ name: 'Ann' }),
  new (class User {})(),
  runInNewContext('({})'),
  { valueOf: () => 1 },
  { toString: 'from JSON' },
  { toString: null },
  { [Symbol.toStringTag]: 'User' },
  new WeakMap(),
  { _tag: 'Circle' },
]
const WRAPPED = [
  ['Option', O.some('a')],
  ['Option', O.none],
  ['Either', E.right('a')],
  ['Either', E.left('a')],
]
const WITH_TEXT = [
  { toString: () => 'a' },
  bare({ toString: () => 'a' }),
  bare({ valueOf: () => 'a' }),
  bare({ [Symbol.toPrimitive]: () => 'a' }),
  { [Symbol.toPrimitive]: () => 'a' },
  runInNewContext('new (class { toString() { return "a" } })()'),
  { _tag: 'Some', toString: () => 'a' },
]

const placesOf = (tag, name, sources) =>
  sources.flatMap(source => [
    [name, source, value => fill(tag, source, value)],
    [name, `${source}, in an array`, value => fill(tag, source, [[value]])],
  ])
const inRecord = (place, recordOf) => [
  'html',
  place,
  value => html`<a ${attributes(recordOf(value))}>`,
]

describe.each([
  ...placesOf(html, 'html', [
    ...['<p>§</p>', '<title>§</title>', '<p title="§">', '<p class="b §">', '<path d="§"/>'],
    ...['<a href="§">', '<a href="/§">', '<img srcset="§">', '<p style="a: §">', '<g fill="§">'],
  ]),
  inRecord('attributes', title => ({ title })),
  inRecord('a list in attributes', name => ({ class: [name] })),
  inRecord('a style record', color => ({ style: { color } })),
  inRecord('a layer of a style record', layer => ({ style: { background: [layer] } })),
  ...placesOf(xml, 'xml', ['<a>§</a>', '<a b="§"/>']),
  ...placesOf(url, 'url', ['/§', '/a?b=§']),
  ...placesOf(regex(), 'regex', ['§', '[§]']),
])('%s: %s', (name, _, write) => {
  test('refuses an object that has no text', () => {
    for (const value of TEXTLESS) {
      expect(() => write(value)).toThrow(TypeError)
      expect(() => write(value)).toThrow(new RegExp(`^${name}: expected text.*, got \\w+$`))
    }
  })

  test('says to unwrap an Option or Either', () => {
    for (const [wrapper, value] of WRAPPED)
      expect(() => write(value)).toThrow(new RegExp(`^${name}: .* an ${wrapper}; unwrap it`))
  })

  test('writes an object that has text', () => {
    for (const value of WITH_TEXT) expect(String(write(value))).toBe(String(write('a')))
  })
})

test.each([
  ['csvLine', value => csvLine()(['a', value])],
  ['csvLine', csvLine()],
  ['attributes', attributes],
  ['html', style => html`<p ${attributes({ style })}>`],
  ['html', value => html`<p ${value}>`],
  ['html', value => html`<p hidden="${value}">`],
  ['html', hidden => html`<p ${attributes({ hidden })}>`],
])('%s says to unwrap an Option or Either: %#', (name, write) => {
  for (const [wrapper, value] of WRAPPED)
    expect(() => write(value)).toThrow(new RegExp(`^${name}: .* an ${wrapper}; unwrap it`))
})

test('an object with no text turns a boolean attribute on', () => {
  for (const found of TEXTLESS)
    expect(String(html`<a hidden="${found}"><b ${attributes({ hidden: found })}>`)).toBe(
      '<a hidden><b hidden>',
    )
})

test('the plain tags write any object as a template without a tag does, and sql passes it on', () => {
  for (const tag of [p.passthru, p.raw, p.dedent, p.oneLine, p.codeBlock, p.createTag()])
    expect(tag`${O.none}`).toBe('[object Object]')
  expect(p.sql`${O.none}`.values).toEqual([O.none])
})
