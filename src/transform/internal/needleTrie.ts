import { codeAt, unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'

/**
 * Needles as a trie in a hash table, so that a step takes the same time however many there are. A
 * node is the index of its slot, and the numbers of a slot lie together.
 */
export type NeedleTrie = Int32Array

const enum Slot {
  /** The node that leads here. */
  Parent,
  /** The code unit that leads here. */
  Unit,
  /** The place of the last needle that ends here, or -1. */
  Needle,
  Size = 4,
}

/** No slot has either index. */
const enum Node {
  /** The parent in a slot that is free. */
  None = -1,
  Root = -2,
}

export const enum Hash {
  /** 2^32 over the golden ratio, which spreads neighbouring keys evenly. */
  Multiplier = 0x9e3779b1 | 0,
  /** With at least this many slots for each node, a search is short. */
  Room = 2,
}

/** The slot of a node's child, or else the free slot where that child would go. */
const childOf = (trie: NeedleTrie, node: number, unit: number): number => {
  const mask = trie.length - Slot.Size
  let slot = (Math.imul((node << 6) ^ unit, Hash.Multiplier) >>> Math.clz32(mask)) & mask
  while (
    (trie[slot + Slot.Parent] !== node || trie[slot + Slot.Unit] !== unit) &&
    trie[slot + Slot.Parent] !== Node.None
  )
    slot = (slot + Slot.Size) & mask
  return slot
}

export const needleTrie = (needles: readonly string[]): NeedleTrie => {
  const nodes = needles.reduce((sum, needle) => sum + needle.length, 1)
  const trie = new Int32Array(Slot.Size * 2 ** (32 - Math.clz32(Hash.Room * nodes))).fill(Node.None)
  needles.forEach((needle, place) => {
    let node: number = Node.Root
    for (let index = 0; index < needle.length; index++) {
      const child = childOf(trie, node, codeAt(needle, index))
      trie[child + Slot.Parent] = node
      trie[child + Slot.Unit] = codeAt(needle, index)
      node = child
    }
    trie[node + Slot.Needle] = place
  })
  return trie
}

/** The place of the longest needle that stands at `start`, or -1. */
export const longestAt = (trie: NeedleTrie, text: TextLike, start: number): number => {
  let found = -1
  for (let index = start, node: number = Node.Root, { length } = text; index < length; index++) {
    node = childOf(trie, node, unitAt(text, index))
    if (trie[node + Slot.Parent] === Node.None) break
    if (trie[node + Slot.Needle] >= 0) found = trie[node + Slot.Needle]
  }
  return found
}
