// Calls in the style of lodash, with everything at once, over every export.
import _ from 'lodash'
import * as root from 'ponystring'
import * as fp from 'ponystring/fp'
import { describe, expect, test } from 'vitest'
import { firstCallOf } from '../support/firstCalls.js'

const tagMakers = ['regex', 'createTag', 'sqlWith']

/** A first call with every argument, for the functions whose usual one has fewer. */
const fullCalls = {
  'slice substring sliceCodePoints sliceGraphemes': [0, 1],
  'pad padStart padEnd padStartGraphemes padEndGraphemes': [1, ' '],
  'padWidth padStartWidth padEndWidth': [1, ' ', {}],
}
const fullCallOf = name =>
  Object.entries(fullCalls).find(([names]) => names.split(' ').includes(name))?.[1] ??
  (/^(compareN|isN|n)ormalize/.test(name) ? ['NFC'] : undefined) ??
  { escapeJs: ['es5'], decodeChunks: ['utf-8'] }[name] ??
  firstCallOf(name)

const data = ['some text', root.toUnits('some text'), ['a', 'list'], Uint8Array.of(1)]

describe.each([
  ['the root', root],
  ['fp', fp],
])('in %s', (_path, library) => {
  // Every argument of concat and prepend is a text.
  const curried = Object.keys(library).filter(
    name => firstCallOf(name) && !['concat', 'prepend'].includes(name) && !tagMakers.includes(name),
  )
  const rightCall = name =>
    new RegExp(`^${name}: .* call of its own, .*: ${name}\\(\\.{3}\\)\\(\\w+\\)$`)

  test.each(curried)('%s refuses data after its arguments, and shows the right call', name => {
    const call = value => () => library[name](...fullCallOf(name), value)
    for (const value of data) {
      expect(call(value)).toThrow(TypeError)
      expect(call(value)).toThrow(rightCall(name))
    }
    expect(typeof call(undefined)()).toBe('function')
  })

  // indent(text, 2) looks like a callback's item and index, and sqlJoin has an error of its own.
  test.each(curried.filter(name => name !== 'indent' && name !== 'sqlJoin'))(
    '%s refuses the text before its arguments',
    name => expect(() => library[name]('some text', ...fullCallOf(name))).toThrow(rightCall(name)),
  )
})

test.each([
  ['replaceAll', 'a-b', '-', '+'],
  ['stripPrefix', 'lib/a.js', 'lib/'],
  ['truncate', 'hello world', 5],
  ['truncate', 5, 'hello world'],
  ['padStart', '7', 3, '0'],
  ['split', 'a,b', /,/],
  ['match', 'a,b', /,/],
  ['find', 'a text', 'a', { loose: true }],
  ['slice', 0, 1, 'a'],
  ['normalize', undefined, 'a'],
])('%s(%j, %j) shows the right call', (name, ...args) =>
  expect(() => root[name](...args)).toThrow(`: ${name}(...)(text)`),
)

test('the error says which argument was taken for the text', () =>
  expect(() => root.wrap('80')).toThrow(
    new TypeError(
      'wrap: expected the text in a call of its own, not as argument 1: wrap(...)(text)',
    ),
  ))

test('the right call names a list or bytes where that is what it takes', () => {
  expect(() => root.join(',', ['a', 'b'])).toThrow('join(...)(list)')
  expect(() => root.decodeAs(Uint8Array.of(1), 'utf-8')).toThrow('decodeAs(...)(bytes)')
})

/** These were released before their twins, and so go on ignoring any second argument. */
const olderThanTwin = {
  safeFileName: ['a.txt', { maxBytes: 100 }],
  toBase64: ['é??', { alphabet: 'base64url', omitPadding: true }],
  fromBase64: ['QR', { lastChunkHandling: 'strict' }],
}
const twins = Object.keys(root).filter(name => `${name}With` in root && !(name in olderThanTwin))

test.each(Object.entries(olderThanTwin))('%s ignores the options of its twin', (name, args) =>
  expect(root[name](...args)).toEqual(root[name](args[0])),
)

/** A twin lists its options when it meets one that it lacks. */
const optionsOf = name => {
  try {
    root[`${name}With`]({ unknown: 1 })
  } catch ({ message }) {
    return message.match(/options (.*), got/)[1].split(', ')
  }
}

test.each(twins)('%s refuses the options of its twin, and names the twin', name => {
  const first = { decodeText: [Uint8Array.of(0x61)], linesFromChunks: [['a']], sql: [] }[name] ?? [
    'a',
  ]
  const entries = optionsOf(name).map(key => [key, 1])
  for (const run of [root[name], fp[name] ?? root[name]]) {
    for (const some of [entries, ...entries.map(entry => [entry])]) {
      const call = () => run(...first, Object.fromEntries(some))
      expect(call).toThrow(TypeError)
      expect(call).toThrow(new RegExp(`^${name}: .*${name}With\\(`))
    }
  }
})

test.each(twins.filter(name => name !== 'sql'))('%s ignores any other object', name => {
  const first = { decodeText: Uint8Array.of(0x61), linesFromChunks: ['a b'] }[name] ?? 'a b'
  const contexts = [{}, { signal: undefined }, { req: {}, [optionsOf(name)[0]]: 'en' }]
  for (const run of [root[name], fp[name] ?? root[name]])
    for (const context of contexts) expect(run(first, context)).toEqual(run(first))
})

test.each(tagMakers)('%s as a tag says to call it first', name =>
  expect(() => root[name]`a${'b'}`).toThrow(`write ${name}()\`...\``),
)

test('a function may be the callback of map and its kin', () => {
  const { capitalize, includes, repeat, slugify, stripPrefix, trim } = root
  expect([' a', 'b '].map(trim)).toEqual(['a', 'b'])
  expect(['A b', 'C'].map(slugify)).toEqual(['a-b', 'c'])
  expect(['a', 'b'].map(stripPrefix).map(strip => strip('ab'))).toEqual(['b', 'ab'])
  expect(['a', 'b'].map(includes).map(holds => holds('ab'))).toEqual([true, true])
  expect(Array.from([2], repeat)[0]('a')).toBe('aa')
  expect(_.mapValues({ source: 'src/' }, stripPrefix).source('src/a')).toBe('a')
  // A table's cell renderer gets its value, the row and the index.
  expect(capitalize('ada', { name: 'ada' }, 0)).toBe('Ada')
})
