import { expect, test } from 'vitest'
import { isolated } from '../support/isolated.js'

const onLongText = (library, name, start, piece, end) => {
  const string = start + piece.repeat(1e6) + end
  return [string, library.toUnits(string)].map(text => {
    const result = library[name](text)
    return result.length ?? result
  })
}

test.each([
  ['safeFileName', 'con', ' ', 'x', 4],
  ['safeFileName', 'a', '. ', '', 1],
  ['safeFileName', '', '.', 'a', 255],
  ['safeFileName', '', '/\u200B', '.txt', 255],
  ['safeFileName', 'a', '\u0301\u034F', '.txt', 5],
  ['safeFileName', '', '\u2800', '⠁', 1],
  ['stripInvisible', '', '\u2800\u200B', '⠁', 1e6 + 1],
  ['stripInvisible', '', '\u2800\u200B', 'a', 1],
  ['hasMixedScripts', '', 'a漢か', 'я', true],
  ['hasMixedScripts', 'a', '\u0301', ' я', false],
])('%s is linear on %j, a long run of %j, and %j', async (name, start, piece, end, expected) =>
  expect(await isolated(onLongText, { args: [name, start, piece, end] })).toEqual([
    expected,
    expected,
  ]),
)
