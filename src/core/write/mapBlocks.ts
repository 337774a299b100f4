import { checkLength } from '../check/checks.js'
import { codeAt, isHigh } from '../read/read.js'

const enum Block {
  Size = 0x10000,
}

/**
 * Gives a long string to a host function in blocks of whole code points. Given all of it, the host
 * would hold the result several times over, and have an error of its own for one that is too long.
 */
export const mapBlocks = (name: string, string: string, map: (block: string) => string): string => {
  if (string.length <= Block.Size) return map(string)
  let result = ''
  for (let start = 0, end; start < string.length; start = end) {
    end = Math.min(start + Block.Size, string.length)
    if (end < string.length && isHigh(codeAt(string, end - 1))) end--
    const block = map(string.slice(start, end))
    checkLength(name, result.length + block.length)
    // Slicing flattens a block that was built piece by piece, which frees its pieces.
    result += ` ${block}`.slice(1)
  }
  return result
}
