import { unpackRuns } from './numbers.js'
import { Block, blockOf, type ValueTrie } from './trie.js'

/** The byte that the trie holds for a code point. Its blocks are stored as runs. */
export const valueAt = (trie: ValueTrie, codePoint: number): number =>
  blockOf(trie, codePoint, unpackRuns)[codePoint & Block.Mask]
