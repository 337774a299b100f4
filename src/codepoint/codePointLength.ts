import { checkText } from '../core/check/checks.js'
import { hostBuffer } from '../core/host/host.js'
import { fillWindow, inputWindow, Window } from '../core/read/window.js'
import type { TextLike } from '../core/types.js'
import { Convert } from '../core/write/convert.js'

const createCounter = () => {
  const input = inputWindow()
  /** 1 for a surrogate pair and otherwise 0, without a branch for emoji to mislead. */
  const countPair = (high: number, low: number): number =>
    ((((high ^ 0xd800) | (low ^ 0xdc00)) >> 10) - 1) >>> 31
  return (end: number): number => {
    input.fill(0, end, end + Window.Slack)
    let pairs = 0
    for (let index = 0; index < end; index = (index + 4) & Window.Mask) {
      if ((input[index] | input[index + 1] | input[index + 2] | input[index + 3]) < 0xd800) continue
      const first =
        countPair(input[index], input[index + 1]) + countPair(input[index + 1], input[index + 2])
      const second =
        countPair(input[index + 2], input[index + 3]) +
        countPair(input[index + 3], input[index + 4])
      pairs = (pairs + first + second) & Window.Mask
    }
    return pairs
  }
}

let countPairs: ((end: number) => number) | undefined

/**
 * Counts the code points of the text. A lone surrogate counts as one. O(n).
 *
 * @example
 * codePointLength('𠮷a') // => 2
 */
export const codePointLength = (text: TextLike): number => {
  const { length } = checkText('codePointLength', text)
  if (typeof text === 'string') {
    // With a Buffer the window is quicker than a scan, except that a one-byte string needs neither.
    const suspect = length > Convert.Short && hostBuffer() ? /[^\0-\xff]/ : /[\ud800-\udbff]/
    if (!suspect.test(text)) return length
  }
  countPairs ??= createCounter()
  let count = length
  for (let start = 0, size; start < length; start += size)
    count -= countPairs((size = fillWindow(text, start)))
  return count
}
