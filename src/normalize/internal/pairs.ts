import { pointAt, pointBefore } from '../../core/read/read.js'
import { stringOfPoint } from '../../core/write/convert.js'
import { findMapping } from '../../trie/findMapping.js'
import { mappingAt } from '../../trie/mappingAt.js'
import { valueAt } from '../../trie/valueAt.js'
import { canonical } from '../tables/canonical.js'
import { classRanks } from '../tables/classRanks.js'
import { composition, Composition, farBlocks } from '../tables/composition.js'
import { isInOrder } from './flags.js'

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

export const enum Pair {
  /** The two do not compose. */
  None = 0,
  /**
   * The mark belongs among those inside the composite before it, and more than one code point
   * results.
   */
  NeedsReordering = -1,
}

/**
 * What a starter and a second code point compose to, also if the second sorts before a mark inside
 * the starter.
 */
const learnPair = (first: number, second: number): number => {
  const parts = mappingAt(canonical, first)
  const inner = parts ? pointBefore(parts, parts.length) : 0
  const rank = valueAt(classRanks, second)
  if (!parts || isInOrder(valueAt(classRanks, inner), rank)) return searchPair(first, second)
  const base = learnPair(pointAt(parts, 0), second)
  return base > 0 ? searchPair(base, inner) || Pair.NeedsReordering : base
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
  const composite = learnPair(first, second)
  if (++count % Pairs.Most === 0) slots.fill(0)
  else slots.set([first, second, composite], slot)
  return composite
}

/**
 * The composite of a starter and a code point that combines backward, or a `Pair`. Hangul is left
 * to arithmetic.
 */
export const composePair = (slots: Int32Array, first: number, second: number): number => {
  let slot =
    (Math.imul((first << 11) ^ second, 0x9e3779b1) >>> (32 - Pairs.SlotBits)) * Pairs.SlotSize
  while (slots[slot] !== first || slots[slot + 1] !== second) {
    if (slots[slot + 1] === 0) return addPair(slots, slot, first, second)
    slot = slot + Pairs.SlotSize < Pairs.Size ? slot + Pairs.SlotSize : 0
  }
  return slots[slot + 2]
}
