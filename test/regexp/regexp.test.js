import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { bareRealm } from '../support/realm.js'
import { forAll, onBoth, outcome, textFrom } from '../support/text.js'
import { fresh, regexp, shared, text } from '../support/alphabet.js'

const strings = { strings: true }

test('test, exec and matchAt follow RegExp#exec', () =>
  forAll(text, regexp, fc.nat(13), (input, pattern, from) => {
    expect(onBoth(p.test(shared(pattern)), input)).toBe(fresh(pattern).test(input))
    fc.pre(!pattern.unicode || !/[\uDC00-\uDFFF]/.test(input[from]))
    for (const [name, flag] of [
      ['exec', 'g'],
      ['matchAt', 'y'],
    ]) {
      const native = new RegExp(pattern, pattern.flags.replace(flag, '') + flag)
      native.lastIndex = from
      expect(onBoth(p[name](shared(pattern), from), input, strings)).toEqual(
        outcome(() => native.exec(input)),
      )
    }
  }))

test('a match never starts before the position', () => {
  expect(p.exec(/./u, 1)('😀a').index).toBeGreaterThanOrEqual(1)
  expect([p.matchAt(/😀/u, 1)('😀'), p.matchAt(/a/, -1)('a')]).toEqual([null, null])
})

test('a replacer may re-enter its own partial application', () => {
  for (const pattern of [/\d/g, /\d/y, '2']) {
    const countDown = p.replace(pattern, digit =>
      digit > 0 ? `${digit}${countDown(`${digit - 1}`)}` : '!',
    )
    const native = text =>
      text.replace(fresh(pattern), digit => (digit > 0 ? `${digit}${native(`${digit - 1}`)}` : '!'))
    expect([countDown('2 2'), countDown('2 2')]).toEqual([native('2 2'), native('2 2')])
  }
})

test('iterations of matchAll do not disturb each other', () => {
  for (const library of [p, bareRealm().library]) {
    const matches = library.matchAll(/\w/g)('ab')
    const pairs = []
    for (const [first] of matches) for (const [second] of matches) pairs.push(first + second)
    expect(pairs).toEqual(['aa', 'ab', 'ba', 'bb'])
  }
})

test('a RegExp from another realm is a RegExp', () => {
  const foreign = runInNewContext('/B/gi')
  expect([p.flags(foreign), p.replaceAll(foreign, '-')('abcb'), foreign.lastIndex]).toEqual([
    'gi',
    'a-c-',
    0,
  ])
  expect(() => p.includes(foreign)).toThrow(/^includes: .*got RegExp/)
})

test('objects with a well-known symbol do the work themselves', () => {
  const echo = key => ({
    prefix: '>',
    [key](...args) {
      return this.prefix + args.join('|')
    },
  })
  for (const name of ['match', 'matchAll', 'search']) {
    expect(onBoth(p[name](echo(Symbol[name])), 'a', strings)).toBe('>a')
  }
  for (const name of ['replace', 'replaceAll'])
    expect(onBoth(p[name](echo(Symbol.replace), '$&'), 'a')).toBe('>a|$&')
  expect(
    onBoth(p.split({ [Symbol.split]: (whole, limit) => [whole, `${limit}`] }, 7), 'a'),
  ).toEqual(['a', '7'])
  expect(() => p.split({ [Symbol.split]: 1 })).toThrow(TypeError)
  expect(() =>
    p.replaceAll({ ...echo(Symbol.replace), [Symbol.match]: true, flags: 'i' }, ''),
  ).toThrow(/g flag/)
})

test('so do subclasses, and methods set on a RegExp', () => {
  class Loud extends RegExp {
    #suffix = '!';
    [Symbol.replace](whole, by) {
      return super[Symbol.replace](whole, by) + this.#suffix
    }
  }
  expect(p.replace(new Loud('a'), 'b')('aa')).toBe('ba!')
  expect(p.search(Object.assign(/a/, { [Symbol.search]: () => 42 }))('a')).toBe(42)
})

test('flags needs no getter', () => {
  const { library, run } = bareRealm()
  run('delete RegExp.prototype.flags')
  expect(library.flags(run('/a/ymgd'))).toBe('dgmy')
  forAll(regexp, pattern => p.flags(pattern) === pattern.flags)
})

test('escapeRegExp matches only its text, under any flags', () => {
  const pieces = [...'a1_^$\\.*+?()[]{}|/,-=<>#&!%:;@~\'`" \t\n\xA0\u2028\uFEFFé😀', '\uD800']
  forAll(textFrom(pieces), fc.constantFrom('', 'u', 'v'), (input, flags) => {
    const pattern = new RegExp(`^${onBoth(p.escapeRegExp, input)}$`, flags)
    return pattern.test(input) && !pattern.test(`${input}x`)
  })
  expect(p.escapeRegExp('a b_/\n\u2028\uD800é')).toBe('\\x61\\x20b_\\/\\n\\u2028\\ud800é')
})

test('errors name the function', () => {
  expect(() => p.match('(')).toThrow(/^match: /)
  expect(() => p.exec('a')).toThrow('exec: expected a RegExp, got string')
  expect(() => p.replace('a', () => undefined)('a')).toThrow(/^replace: expected the replacer/)
})

test('long text, which is replaced match by match, gives what the engine gives', () => {
  const long = `${'-'.repeat(2 ** 18)}ab😀b`
  const templates = ['x', '$$$&', '$1|$2|$3|$0|$01|$10|$21', '$<first>$<none>$<$1', "$'>$1$<"]
  const listed = (...args) => JSON.stringify(args.filter(arg => arg !== long))
  for (const pattern of [/(?<first>a)?(b)/g, /(a)|b/g, /(?<!-)(?!-)/gu, /-+|a/gy]) {
    for (const by of [...templates, listed])
      expect(p.replace(pattern, by)(long).slice(-200)).toBe(long.replace(pattern, by).slice(-200))
  }
})

test('long text keeps to the v flag, and to the method of a subclass', () => {
  const long = `${'-'.repeat(2 ** 18)}😀`
  const atEnd = new RegExp('(?!-)', 'gv')
  expect(p.replace(atEnd, '|')(long).slice(-5)).toBe('-|😀|')
  class Own extends RegExp {
    [Symbol.replace] = () => 'own'
  }
  expect(p.replace(new Own('-', 'g'), '')(long).slice(0, 9)).toBe('own')
})
