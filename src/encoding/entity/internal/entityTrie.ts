import { stringOfPoint } from '../../../core/write/convert.js'
import { signed, unpackNumbers } from '../../../trie/numbers.js'
import { entityNames, entityValues } from '../tables/entities.js'

/**
 * Packed, the trie is its branches in order. A branch is a symbol for the depth at which it leaves
 * the last one, and its letters; then `!` if the name also works without a semicolon, or `;` if it
 * stands for two code points. A first code point is stored as its difference from the last.
 *
 * Unpacked, it is a hash table of edges, each a node and a unit; an edge's slot is the node that it
 * leads to. The semicolon is an edge like any other.
 */
interface EntityTrie {
  readonly edges: Int32Array
  /** For each node, the place in `meanings` of the name that ends there, or 0. */
  readonly endings: Uint16Array
  readonly meanings: readonly string[]
}

export const enum Entity {
  SlotBits = 15,
  Slots = 1 << SlotBits,
  Root = Slots,
}

const DEPTHS = '#$%&()*+,-./:'

const edgeOf = (node: number, unit: number): number => (node << 16) | unit

/** The slot of an edge; or, with its bits flipped, the empty one where it belongs. */
export const edgeSlot = (edges: Int32Array, node: number, unit: number): number => {
  const edge = edgeOf(node, unit)
  let slot = Math.imul(edge, 0x9e3779b1) >>> (32 - Entity.SlotBits)
  for (let found; (found = edges[slot]) !== edge; slot = (slot + 1) & (Entity.Slots - 1)) {
    if (found === 0) return ~slot
  }
  return slot
}

export const unpackEntityTrie = (): EntityTrie => {
  const edges = new Int32Array(Entity.Slots)
  const endings = new Uint16Array(Entity.Slots)
  const meanings = ['']
  const numbers = unpackNumbers(entityValues)
  const path: number[] = [Entity.Root]
  const branch = /(\W)(\w+)([!;]?)/g
  for (let next = 0, codePoint = 0, found; (found = branch.exec(entityNames));) {
    const letters = `${found[2]};`
    let depth = DEPTHS.indexOf(found[1])
    for (let index = 0; index < letters.length; index++) {
      const unit = letters.charCodeAt(index)
      const edge = edgeOf(path[depth], unit)
      const slot = edgeSlot(edges, path[depth], unit)
      edges[(path[++depth] = slot < 0 ? ~slot : slot)] = edge
    }
    endings[path[depth]] = meanings.length
    if (found[3] === '!') endings[path[depth - 1]] = meanings.length
    codePoint += signed(numbers[next++])
    meanings.push(
      stringOfPoint(codePoint) + (found[3] === ';' ? stringOfPoint(numbers[next++]) : ''),
    )
  }
  return { edges, endings, meanings }
}
