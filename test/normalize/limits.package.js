import { expect, test } from 'vitest'
import { isolated, megabytesKeptBy } from '../support/isolated.js'

test.each([
  ['nfd', 'a', '\u0301\u0316', 2e6 + 1],
  ['nfc', 'a', '\u0301\u0316', 2e6],
  ['nfc', '', '\u{1D165}\u0301', 3e6],
  ['nfkd', '', '\uFF9E\u0301', 2e6],
])('%s is linear on %j and a long run of %j, with a Buffer or without', async (...args) => {
  const expected = args.pop()
  const lengths = (library, name, start, piece, isPortable) => {
    if (isPortable) delete globalThis.Buffer
    const string = start + piece.repeat(1e6)
    return [string, library.toUnits(string)].map(text => library[name](text).length)
  }
  for (const isPortable of [false, true])
    expect(await isolated(lengths, { args: [...args, isPortable] })).toEqual([expected, expected])
})

test('normalizeChunks is linear when one segment spans every chunk', async () => {
  const length = ({ normalizeChunks }) =>
    [...normalizeChunks()(['q', ...Array(2e6).fill('\u0301')])].join('').length
  expect(await isolated(length)).toBe(2e6 + 1)
})

test('a string with millions of splices needs no large heap', async () => {
  const length = ({ nfd }) => {
    delete globalThis.Buffer
    return nfd('caf\xe9 noir '.repeat(3e6)).length
  }
  expect(await isolated(length, { megabytes: 200 })).toBe(33e6)
})

test('nothing of a long text is kept', async () => {
  const normalizeAll = ({ nfc, nfkd, toUnits }, isPortable) => {
    if (isPortable) delete globalThis.Buffer
    const text = `${'ж'.repeat(1e7)} é q${'\u0301\u0316'.repeat(1e6)}`
    for (const normalize of [nfc, nfkd]) [text, toUnits(text)].forEach(normalize)
  }
  for (const isPortable of [false, true])
    expect(await megabytesKeptBy(normalizeAll, { args: [isPortable] })).toBeLessThan(3)
})

test('the caches stay small, whatever segments they meet', async () => {
  const meetAll = ({ nfc }) => {
    for (let base = 0x4e00; base < 0x9000; base++) {
      for (let mark = 0x300; mark < 0x330; mark++) nfc(String.fromCharCode(base, mark, 0x323))
    }
  }
  expect(await megabytesKeptBy(meetAll)).toBeLessThan(3)
})
