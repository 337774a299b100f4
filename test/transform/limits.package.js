import { concat, join, repeat, replaceLiteral } from 'ponystring'
import { expect, test } from 'vitest'
import { isolated, megabytesKeptBy } from '../support/isolated.js'

test.each([
  ['indexOf', [], -1],
  ['lastIndexOf', [], -1],
  ['split', [], 1],
  ['splitN', [2], 1],
  ['splitOnce', [], null],
  ['splitOnceLast', [], null],
  ['replaceAll', ['$&'], 6e6],
  ['replaceLiteral', ['x'], 6e6],
])('%s stays linear where the native is quadratic', async (name, rest, expected) => {
  const search = (library, name, rest) => {
    const half = 'a'.repeat(400_000)
    const haystack = 'a'.repeat(6e6)
    return [haystack, library.toUnits(haystack)]
      .map(library[name](`${half}b${half}`, ...rest))
      .map(result => result?.length ?? result)
  }
  expect(await isolated(search, { args: [name, rest] })).toEqual([expected, expected])
})

test('a long run of whitespace, of escapes or of lone surrogates is read once', async () => {
  const lengths = ({
    collapseSpace,
    indent,
    toUnits,
    toWellFormed,
    trim,
    trimChars,
    unescapeJs,
  }) => {
    const spaces = `a${' '.repeat(2e6)}b`
    return [
      ...[collapseSpace, trim, trimChars(' '), indent(1)].map(run => run(spaces)),
      unescapeJs('\\n'.repeat(1e6)),
      toWellFormed(toUnits('\uD800'.repeat(1e6))),
    ].map(result => result.length)
  }
  expect(await isolated(lengths)).toEqual([3, 2e6 + 2, 2e6 + 2, 2e6 + 3, 1e6, 1e6])
})

test('a replacement full of unclosed group names is read once', async () => {
  const replaced = ({ replace }) =>
    replace(/(?<x>a)/g, '$<'.repeat(1e6))(`a${'-'.repeat(2 ** 18)}`).length
  expect(await isolated(replaced)).toBe(2e6 + 2 ** 18)
})

test('replacing by a RegExp does not hold every match', async () => {
  const replaced = ({ replace }) => replace(/(a)/g, '$1b')('a'.repeat(3e6)).length
  expect(await isolated(replaced, { megabytes: 60 })).toBe(6e6)
})

test('fromCodePoints and join do not hold every item', async () => {
  const lengths = ({ chars, codePoints, fromCodePoints, join }) => {
    const text = 'a'.repeat(1e7)
    return [fromCodePoints(codePoints(text)).length, join('')(chars(text)).length]
  }
  expect(await isolated(lengths, { megabytes: 60 })).toEqual([1e7, 1e7])
})

test('a first call keeps nothing of the texts that it was used on', async () => {
  const kept = await megabytesKeptBy(p => {
    const calls = [
      ...[p.exec(/b+/), p.test(/b+/), p.match(/b+/), p.matchAt(/a/, 0), p.split(/b+/)],
      ...[p.split('b'.repeat(40)), p.replace(/(b+)/g, '$1.'), p.replaceAll('ab', '$&.')],
      ...[p.trimChars('a'), p.codePointLength],
    ]
    for (const call of calls) call(`${'a'.repeat(1e7)}${'b'.repeat(40)}😀`)
    return calls
  })
  expect(kept).toBeLessThan(5)
})

test('replaceEach takes no longer for each of many needles', async () => {
  const lengths = ({ replaceEach, toUnits }) => {
    const numbers = Array.from({ length: 2e5 }, (_, place) => `${place}.`)
    const text = '1234567 '.repeat(5e5)
    return [text, toUnits(text)].map(replaceEach(numbers.map(n => [n, '']))).map(it => it.length)
  }
  expect(await isolated(lengths)).toEqual([4e6, 4e6])
})

test.each([
  ['replaceEach', [{ a: 'b'.repeat(2 ** 14) }], 'a', 2 ** 15],
  ['splitN', [',', 3e7], ',', 25e6],
])('%s refuses a result past the limit', async (name, args, unit, count) => {
  const errors = (library, name, args, text, count) =>
    [String, library.toUnits].map(kind => {
      try {
        return library[name](...args)(kind(text.repeat(count))).length
      } catch (error) {
        return `${error.name} ${error.message.split(':')[0]}`
      }
    })
  expect(await isolated(errors, { args: [name, args, unit, count], megabytes: 400 })).toEqual(
    Array(2).fill(`RangeError ${name}`),
  )
})

test('two halves of the longest string are refused by name', () => {
  const half = repeat(2 ** 28)('x')
  expect(() => concat(half)(half)).toThrow(/^concat: result longer/)
  expect(() => join('')([half, half])).toThrow(/^join: result longer/)
  expect(() => replaceLiteral('a', half)('aa')).toThrow(/^replaceLiteral: result longer/)
})
