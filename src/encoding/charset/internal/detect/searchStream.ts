import { joinBytes } from '../bytes.js'

/** How many bytes a search may read before and after the byte that it tests: a short line's worth. */
export const REACH_BACK = 48
const REACH_AHEAD = 2

/** Gives the first index from `start` up to `end`, or -1. The bytes begin at `offset` in their file. */
export type Search = (bytes: Uint8Array, start: number, end: number, offset: number) => number

/** Searches a stream, wherever its cuts fall. Each call gives an offset in the stream, or -1. */
export const searchStream = (search: Search) => {
  let tail: Uint8Array | undefined
  let offset = 0
  let checked = 0
  return (chunk: Uint8Array, isLast: boolean): number => {
    const bytes = tail ? joinBytes([tail, chunk]) : chunk
    const end = isLast ? bytes.length : Math.max(bytes.length - REACH_AHEAD, checked)
    const index = search(bytes, checked, end, offset)
    if (index >= 0) return offset + index
    if (isLast) return -1
    const dropped = Math.max(end - REACH_BACK, 0)
    // A copy, since the producer may refill its buffer.
    tail = bytes.slice(dropped)
    offset += dropped
    checked = end - dropped
    return -1
  }
}
