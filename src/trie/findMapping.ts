import { mappingBlock } from './mappingAt.js'
import { Block, type MappingTrie } from './trie.js'

/** The first code point in the block of `near` that maps to exactly these units, or 0. */
export const findMapping = (trie: MappingTrie, near: number, units: string): number => {
  const block = mappingBlock(trie, near)
  for (
    let start: number = Block.Size;
    (start = block.indexOf(units.charCodeAt(0), start + 1)) > 0;
  ) {
    let size = 1
    while (size < units.length && block[start + size] === units.charCodeAt(size)) size++
    const slot = size === units.length ? block.lastIndexOf(start, Block.Mask) : -1
    if (slot >= 0 && block[slot + 1] === start + size) return (near & ~Block.Mask) + slot
  }
  return 0
}
