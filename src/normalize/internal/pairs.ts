import { stringOfPoint } from '../../core/write/convert.js'
import { findMapping } from '../../trie/findMapping.js'
import { valueAt } from '../../trie/valueAt.js'
import { canonical } from '../tables/canonical.js'
import { composition, Composition, farBlocks } from '../tables/composition.js'

/**
 * The primary composites are the canonical mappings read backwards, so they cost no bytes of their
 * own. One lies in the block of its first part, or else among the Latin and Greek letters.
 */
const searchPair = (first: number, second: number): number => {
  const units = stringOfPoint(first) + stringOfPoint(second)
  for (const near of first < 0x2000 && second < 0x400 ? [first, ...farBlocks] : [first]) {
    const composite = findMapping(canonical, near, units)
    if (composite && valueAt(composition, composite) !== Composition.Excluded) return composite
  }
  return 0
}

/** Answers are kept in an open-addressed table of (first, second, composite), at most half full. */
export const enum Pairs {
  SlotBits = 11,
  SlotSize = 3,
  Size = SlotSize << SlotBits,
  Most = 1 << (SlotBits - 1),
}

let count = 0

const addPair = (slots: Int32Array, slot: number, first: number, second: number): number => {
  const composite = searchPair(first, second)
  if (++count % Pairs.Most === 0) slots.fill(0)
  else slots.set([first, second, composite], slot)
  return composite
}

/** The primary composite of a starter and a Second, or 0. Hangul is left to arithmetic. */
export const composePair = (slots: Int32Array, first: number, second: number): number => {
  let slot =
    (Math.imul((first << 11) ^ second, 0x9e3779b1) >>> (32 - Pairs.SlotBits)) * Pairs.SlotSize
  while (slots[slot] !== first || slots[slot + 1] !== second) {
    if (slots[slot + 1] === 0) return addPair(slots, slot, first, second)
    slot = (slot + Pairs.SlotSize) % Pairs.Size
  }
  return slots[slot + 2]
}
