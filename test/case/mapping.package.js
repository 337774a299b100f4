import { expect, test } from 'vitest'
import { isolated, megabytesKeptBy } from '../support/isolated.js'

test('nfkcCaseFold keeps little, even after every code point', async () => {
  const foldAll = ({ nfkcCaseFold }) => {
    for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++)
      nfkcCaseFold(String.fromCodePoint(codePoint))
  }
  expect(await megabytesKeptBy(foldAll)).toBeLessThan(4)
})

test.each([
  ['toLowerCase', "Σ'", 2e6],
  ['toUpperCase', 'ßж', 3e6],
  ['capitalize', '. ', 2e6],
  ['slugify', 'ㅋé', 2e6],
  ['kebabCase', "a'B ", 4e6 - 1],
])('%s is linear on a long run of %j', async (name, piece, expected) => {
  const lengths = (library, name, piece) =>
    [piece.repeat(1e6), library.toUnits(piece.repeat(1e6))].map(text => library[name](text).length)
  expect(await isolated(lengths, { args: [name, piece], megabytes: 800 })).toEqual([
    expected,
    expected,
  ])
})
