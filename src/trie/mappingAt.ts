import { putPoint } from '../core/write/sink.js'
import { signed, unpackNumbers } from './numbers.js'
import { Block, blockOf, type MappingTrie } from './trie.js'

/**
 * Packed, a block is its count of tracks, the size of its head, the head, and the code points.
 *
 * The head has a number for each mapping: twice the count of code points skipped, plus one if a
 * length follows; otherwise the length is the last one again. A code point is stored as its
 * difference from the last at the same place in a mapping, or at first from the block's own start.
 * Compatibility ideographs interleave three sorted sequences, so their blocks have three tracks,
 * and each number also says which one it continues.
 *
 * Unpacked, a block is 257 offsets into itself, and then the mappings as code units.
 */
const unpackMappings = (packed: string, size: number, first: number): Uint16Array => {
  const numbers = unpackNumbers(packed)
  const tracks = numbers[0]
  const headEnd = numbers[1] + 2
  const block = new Uint16Array(size + 2 * numbers.length)
  const previous: number[] = []
  let slot = 0
  let offset = size + 1
  for (let head = 2, next = headEnd, length = 0; head < headEnd; head++) {
    for (let gap = numbers[head] >> 1; gap >= 0; gap--) block[slot++] = offset
    if (numbers[head] & 1) length = numbers[++head]
    for (let place = 0; place < length; place++) {
      const number = numbers[next++]
      const track = place + (number % tracks)
      previous[track] = (previous[track] || first) + signed(number / tracks)
      offset = putPoint(block, offset, previous[track])
    }
  }
  return block.fill(offset, slot, size + 1).slice(0, offset)
}

export const mappingBlock = (trie: MappingTrie, codePoint: number): Uint16Array =>
  blockOf(trie, codePoint, unpackMappings)

/** The code units that a code point maps to, if any. They belong to the trie: do not write. */
export const mappingAt = (trie: MappingTrie, codePoint: number): Uint16Array | undefined => {
  const block = mappingBlock(trie, codePoint)
  const start = block[codePoint & Block.Mask]
  const end = block[(codePoint & Block.Mask) + 1]
  return start < end ? block.subarray(start, end) : undefined
}

/** The same as a string. For a mapping of one or two code units, that is quicker than a view. */
export const mappedString = (trie: MappingTrie, codePoint: number): string | undefined => {
  const block = mappingBlock(trie, codePoint)
  const slot = codePoint & Block.Mask
  let string = ''
  for (let index = block[slot]; index < block[slot + 1]; index++)
    string += String.fromCharCode(block[index])
  return string || undefined
}
