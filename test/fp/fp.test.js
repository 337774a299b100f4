import { createRequire } from 'node:module'
import fc from 'fast-check'
import * as p from 'ponystring'
import * as P from 'ponystring/fp'
import { describe, expect, test } from 'vitest'
import { needle, position, regexp, text } from '../support/alphabet.js'
import { forAll, onBoth, outcome, textFrom, view } from '../support/text.js'

const require = createRequire(import.meta.url)
const [A, E, O, S, { concatAll }, { flow, pipe }] = [
  'Array',
  'Either',
  'Option',
  'string',
  'Monoid',
  'function',
].map(name => require(`fp-ts/${name}`))

describe('in place of fp-ts/string', () => {
  const pattern = fc.oneof(needle, regexp)
  const curried = {
    includes: [needle, position],
    startsWith: [needle, position],
    endsWith: [needle, position],
    slice: [position, position],
    split: [pattern],
    replace: [pattern, needle],
  }

  test.each(Object.keys(S))('%s gives the same', name =>
    forAll(
      fc.oneof(text, textFrom([...'Σaİß "\n'])),
      text,
      fc.tuple(...(curried[name] ?? [])),
      (a, b, args) => {
        const use = module => {
          const member = module[name]
          if (typeof member === 'string') return member
          if (typeof member === 'function') return (name in curried ? member(...args) : member)(a)
          return Object.keys(S[name]).map(key =>
            key === 'empty' ? member[key] : [member[key](a, b), member[key](a, a)],
          )
        }
        expect(outcome(() => use(P))).toEqual(outcome(() => use(S)))
      },
    ),
  )
})

test.each(['Eq', 'Ord'])('%s.equals takes an index past the end, as in fp-ts', name => {
  const pairs = [
    ['a', undefined],
    [undefined, ''],
    [undefined, undefined],
    ['undefined', undefined],
  ]
  const answers = module => pairs.map(([a, b]) => module[name].equals(a, b))
  expect(answers(P)).toEqual(answers(S))
  expect(P[name].equals(view('a'), 'a')).toBe(true)
  expect(() => P[name].equals('1', 1)).toThrow(TypeError)
})

test('OrdCaseless sorts across cases, and ties exactly where EqCaseless does', () => {
  expect(A.sort(P.OrdCaseless)(['f', 'É', 'Zoe', 'd', 'ada'])).toEqual([
    'ada',
    'd',
    'É',
    'f',
    'Zoe',
  ])
  const short = textFrom([...'sSßẞſİi\u0307ΣςᾳΑΙ\u0345\u0301'], 2)
  forAll(short, short, (a, b) => (P.OrdCaseless.compare(a, b) === 0) === P.EqCaseless.equals(a, b))
  forAll(
    fc.string(),
    fc.string(),
    (a, b) => P.OrdCaseless.compare(a, b) === S.Ord.compare(a.toLowerCase(), b.toLowerCase()),
  )
})

describe('laws', () => {
  const small = textFrom([...'eEé\u0301ßs\uFFFD😀'], 2)
  const triple = (kind, law) => forAll(small, small, small, (...texts) => law(...texts.map(kind)))
  const kindOf = name =>
    name.startsWith('Units')
      ? view
      : name.startsWith('Html')
        ? value => p.html`<i>${value}</i>`
        : String
  const named = pattern => Object.keys(P).filter(name => pattern.test(name))

  test.each(named(/Eq|Ord/))('%s is an equivalence', name => {
    const { equals } = P[name]
    triple(
      kindOf(name),
      (a, b, c) =>
        equals(a, a) &&
        equals(a, b) === equals(b, a) &&
        (!equals(a, b) || equals(a, c) === equals(b, c)),
    )
  })

  test.each(named(/Ord/))('%s is a total order that agrees with its equality', name => {
    const { equals, compare } = P[name]
    triple(
      kindOf(name),
      (a, b, c) =>
        compare(a, b) + compare(b, a) === 0 &&
        equals(a, b) === (compare(a, b) === 0) &&
        (compare(a, b) > 0 || compare(b, c) > 0 || compare(a, c) <= 0),
    )
  })

  test.each(named(/Monoid/))('%s is associative and has an identity', name => {
    const { concat, empty } = P[name]
    triple(kindOf(name), (a, b, c) => {
      const results = [
        concat(concat(a, b), c),
        concat(a, concat(b, c)),
        concatAll(P[name])([a, empty, b, c, empty]),
      ]
      return results.every(result => p.stringOf(result) === [a, b, c].map(p.stringOf).join(''))
    })
  })
})

test('works in the real fp-ts', () => {
  expect(
    pipe(
      [' é', 'e\u0301 ', 'É', 'a'],
      A.map(flow(p.trim, p.nfc)),
      A.uniq(P.EqCanonical),
      A.sort(P.OrdCanonical),
    ),
  ).toEqual(['a', 'É', 'é'])
  expect(pipe(['ß', 'SS'], A.uniq(P.EqCaseless))).toEqual(['ß'])
  expect(pipe('abc', P.at(-1), O.map(p.toUpperCase))).toEqual(O.some('C'))
  expect(pipe('6869', P.fromHex, E.chain(P.decodeText), E.chain(P.repeat(2)))).toEqual(
    E.right('hihi'),
  )
})

test('an Option is None exactly where the plain function finds nothing', () => {
  const calls = [
    ['at', position],
    ['charCodeAt', position],
    ['codePointAt', position],
    ['indexOf', needle],
    ['lastIndexOf', needle],
    ['find', needle],
    ['search', regexp],
    ['match', regexp],
    ['exec', regexp],
    ['matchAt', regexp],
  ]
  for (const [name, arbitrary] of calls) {
    forAll(text, arbitrary, (input, argument) => {
      const args = name === 'matchAt' ? [argument, 1] : [argument]
      const plain = p[name](...args)(input)
      const expected = [undefined, null, NaN, -1].includes(plain) ? O.none : O.some(plain)
      expect(outcome(() => P[name](...args)(view(input)))).toEqual(outcome(() => expected))
    })
  }
})

test('bad data is a Left with the error, and a wrong type still throws', () => {
  expect(P.fromHex('0g')).toEqual(E.left(new SyntaxError('fromHex: unexpected "g" at offset 1')))
  expect(onBoth(input => P.decodeURIComponent(input).right, '%41')).toBe('A')
  expect(P.repeat(2 ** 30)('ab').left).toBeInstanceOf(RangeError)
  expect(() => P.fromHex(null)).toThrow(TypeError)
})

test('decodeChunks ends an async stream with a Left', async () => {
  const chunks = async function* () {
    yield* [Uint8Array.of(0x61), Uint8Array.of(0xff), Uint8Array.of(0x62)]
  }
  const results = []
  for await (const result of P.decodeChunks('ascii', { fatal: true })(chunks()))
    results.push(result)
  expect(results).toEqual([
    E.right('a'),
    E.left(new SyntaxError('decodeChunks: invalid ascii at offset 1')),
  ])
})

test("decodeChunks passes on an error of the caller's source, and closes a source of bad data", async () => {
  const failure = new SyntaxError('bad JSON in the source')
  let closed = 0
  const source = function* (byte) {
    try {
      yield Uint8Array.of(byte)
      throw failure
    } finally {
      closed++
    }
  }
  const asyncSource = async function* (byte) {
    yield* source(byte)
  }
  const collect = async chunks => {
    const tags = []
    for await (const { _tag } of P.decodeChunks('ascii', { fatal: true })(chunks)) tags.push(_tag)
    return tags
  }
  for (const chunksOf of [source, asyncSource]) {
    await expect(collect(chunksOf(0x61))).rejects.toBe(failure)
    expect(await collect(chunksOf(0xff))).toEqual(['Left'])
  }
  expect(closed).toBe(4)
})

test('toArray collects what a lazy function gives, and refuses what it cannot read', () => {
  expect(onBoth(flow(p.words, P.toArray, A.map(p.capitalize)), 'été, ça')).toEqual(['Été', 'Ça'])
  for (const wrong of [null, 1, { length: 1 }, (async function* () {})()])
    expect(() => P.toArray(wrong)).toThrow(/^toArray: expected an iterable, got /)
})

test("the results are fp-ts's Option and Either, and not Effect's", async () => {
  const { Option, Result } = await import('effect')
  const [some, right] = [P.at(0)('a'), P.fromHex('61')]
  expect([O.isSome(some), E.isRight(right)]).toEqual([true, true])
  expect([Option.isOption(some), Result.isResult(right)]).toEqual([false, false])
})
