import { expect, test } from 'vitest'
import { mappingTrie, packNumbers, unitsOf, valueTrie } from '../../scripts/tables/tries.mjs'
import { mappingAt } from '../../dist/esm/trie/mappingAt.js'
import { unpackNumbers } from '../../dist/esm/trie/numbers.js'
import { valueAt } from '../../dist/esm/trie/valueAt.js'
import { failingCodePoints } from '../support/unicode.js'

const trieIn = code => ({ packed: code.match(/packed: '(.*)'/)[1], blocks: [] })

test('numbers come back as they were packed', () => {
  const numbers = [0, 51, 52, 1767, 1768, 60111, 60112, 0x10ffff]
  expect(unpackNumbers(packNumbers(numbers))).toEqual(numbers)
})

test('a value trie gives back every value', () => {
  const valueOf = codePoint => (codePoint < 600 ? codePoint % 256 : (codePoint >> 13) % 3)
  const trie = trieIn(valueTrie('test', '', valueOf))
  expect(failingCodePoints((_, at) => valueAt(trie, at) === valueOf(at))).toEqual([])
})

test('a mapping trie gives back every mapping, and no other', () => {
  const mappings = new Map([
    [0, [1]],
    [255, [0xffff, 0]],
    [256, [0x10ffff]],
    [0x10ffff, [7, 8, 9]],
  ])
  const trie = trieIn(mappingTrie('test', '', mappings))
  const expected = at => (mappings.has(at) ? unitsOf(mappings.get(at)).join() : undefined)
  expect(failingCodePoints((_, at) => mappingAt(trie, at)?.join() === expected(at))).toEqual([])
})

test('the generator refuses a value that the format cannot hold', () =>
  expect(() => valueTrie('test', '', () => 256)).toThrow('does not fit in a byte'))
