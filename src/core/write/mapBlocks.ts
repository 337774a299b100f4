import { codeAt, isHigh } from '../read/read.js'
import { finishEdits, splice, startEdits } from './edits.js'

const enum Block {
  Size = 0x10000,
}

/**
 * Gives a long string to a host function in blocks of whole code points. Given all of it, the host
 * would hold the result several times over, and have an error of its own for one that is too long.
 */
export const mapBlocks = (name: string, string: string, map: (block: string) => string): string => {
  if (string.length <= Block.Size) return map(string)
  const edits = startEdits(name, string)
  while (edits.read < string.length) {
    let end = Math.min(edits.read + Block.Size, string.length)
    if (end < string.length && isHigh(codeAt(string, end - 1))) end--
    splice(edits, edits.read, end, map(string.slice(edits.read, end)))
  }
  return finishEdits(edits)
}
