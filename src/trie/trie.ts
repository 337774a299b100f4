import { unpackRuns } from './numbers.js'

/**
 * A two-stage table over all code points: an index of block numbers, and distinct blocks of 256.
 *
 * `packed` is the index and then each block, with spaces between. The index is stored as runs, in
 * which 0 means "the next block not yet used" and any other value repeats that block, counting
 * from 1. A block stays packed until a code point in it is asked for, so the first call pays only
 * for the scripts that it meets.
 */
interface Trie<Block> {
  readonly packed: string
  index?: Uint8Array
  blocks: (Block | string)[]
}

export type ValueTrie = Trie<Uint8Array>
export type MappingTrie = Trie<Uint16Array>

export const enum Block {
  Shift = 8,
  Size = 256,
  Mask = 255,
  Count = 0x1100,
}

const unpackIndex = (trie: Trie<unknown>): Uint8Array => {
  const parts = (trie.blocks = trie.packed.split(' '))
  const index = unpackRuns(parts[0], Block.Count)
  for (let place = 0, next = 1; (place = index.indexOf(0, place)) >= 0;) index[place] = next++
  return (trie.index = index)
}

export const blockOf = <Block>(
  trie: Trie<Block>,
  codePoint: number,
  unpack: (packed: string, size: number, first: number) => Block,
): Block => {
  const number = (trie.index || unpackIndex(trie))[codePoint >> Block.Shift]
  const block = trie.blocks[number]
  return typeof block === 'string'
    ? (trie.blocks[number] = unpack(block, Block.Size, codePoint & ~Block.Mask))
    : block
}
