// The quick check on a string itself. Where a string is short, or there is no Buffer to copy it,
// this is quicker than filling the window.

import { flagTable } from './flags.js'
import { Flag } from './form.js'

const createScan = () => {
  const flags = flagTable()
  // `codeAt` and `rankIn` are written out: as calls, they make SpiderMonkey ten times as slow.
  const { charCodeAt } = String.prototype

  return (clean: number, string: string, index: number, end: number): number => {
    const kept = clean << Flag.KeptShift
    let before = index > 0 ? flags[charCodeAt.call(string, index - 1)] : clean
    while (index < end) {
      // Four at a time, as long as all are kept and no two marks meet.
      for (; index + 4 <= end; index += 4) {
        const a = flags[charCodeAt.call(string, index)]
        const b = flags[charCodeAt.call(string, index + 1)]
        const c = flags[charCodeAt.call(string, index + 2)]
        const d = flags[charCodeAt.call(string, index + 3)]
        if (
          !(
            ((a & b & c & d) >> Flag.KeptShift) &
            (before | a) &
            (a | b) &
            (b | c) &
            (c | d) &
            clean
          )
        )
          break
        before = d
      }
      for (const limit = index + 4; index < limit && index < end; index++) {
        const value = flags[charCodeAt.call(string, index)]
        const isOrdered = value & clean || value >> Flag.RankShift >= before >> Flag.RankShift
        if (!(value & kept) || !isOrdered) return index
        before = value
      }
    }
    return end
  }
}

let scan: ReturnType<typeof createScan> | undefined

/** The index of the first unit that fails or is not known yet, or `end`. `clean` is the form's bit. */
export const scanString = (clean: number, string: string, start: number, end: number): number =>
  (scan ||= createScan())(clean, string, start, end)
