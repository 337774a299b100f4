// What the two kernels share: their output, copying clean runs, and the way out to `segment.ts`.

import { widthOf } from '../../core/read/read.js'
import { inputWindow, pointEndingAt, Window } from '../../core/read/window.js'
import { nextBoundary } from './boundaries.js'
import { flagsIn, flagTable, pairFlags, rankIn } from './flags.js'
import { Flag, type Form, type Rewritten } from './form.js'
import { Memo } from './memo.js'
import { createSegmentNormalizer, roomFor } from './segment.js'

const enum Output {
  /** Copying writes a few units ahead. */
  Slack = 16,
  Size = Memo.MostUnits * Window.Size + 4 * Slack,
  /** No length reaches this. Masking one tells V8 that it cannot overflow. */
  Mask = 0x7fff,
}

// A closure, so that its arrays are constants to the compiler.
const createCopier = () => {
  const flags = flagTable()
  const input = inputWindow()
  const output = new Uint16Array(Output.Size)
  const state: Rewritten = { read: 0, written: 0, isChanged: false }

  const source = new DataView(input.buffer)
  const target = new DataView(output.buffer)

  /** How many of eight units are clean before one is not. A branch for each would be mispredicted. */
  const countClean = (clean: number, index: number): number => {
    const one = clean & flags[input[index]]
    const two = one & flags[input[index + 1]]
    const three = two & flags[input[index + 2]]
    const four = three & flags[input[index + 3]]
    const five = four & flags[input[index + 4]]
    const six = five & flags[input[index + 5]]
    const seven = six & flags[input[index + 6]]
    const eight = seven & flags[input[index + 7]]
    return (one + two + three + four + five + six + seven + eight) >> (31 - Math.clz32(clean))
  }

  /**
   * Copies clean units, eight at a time, and gives their count. It writes some after them too.
   * With helpers for what repeats here, SpiderMonkey takes nearly twice as long.
   */
  const copyClean = ({ clean, highBits }: Form, from: number, to: number): number => {
    for (let count = 0; ; count += 8) {
      const index = (from + count) & Window.Mask
      const read = index << 1
      const write = ((to + count) & Output.Mask) << 1
      const a = source.getInt32(read, true)
      const b = source.getInt32(read + 4, true)
      const c = source.getInt32(read + 8, true)
      const d = source.getInt32(read + 12, true)
      target.setInt32(write, a, true)
      target.setInt32(write + 4, b, true)
      target.setInt32(write + 8, c, true)
      target.setInt32(write + 12, d, true)
      if (!((a | b | c | d) & highBits)) continue
      const more = countClean(clean, index)
      if (more < 8) return count + more
    }
  }

  /** Copies clean surrogate pairs that have to be looked up whole, and the spaces between them. */
  const copyPairs = ({ clean }: Form, end: number): boolean => {
    const start = state.read
    let index = start
    let length = state.written
    while (index < end) {
      const unit = input[index]
      const low = input[index + 1]
      const value = pairFlags(flags, unit, low)
      // A mark that is kept needs no look at its order if it stands alone between two starters.
      const isMark = value & (clean << Flag.KeptShift) && index > start && index + 2 < end
      if (
        value & clean ||
        (isMark &&
          (input[index + 2] === 0x20 ||
            pairFlags(flags, input[index + 2], input[index + 3]) & clean))
      ) {
        output[length++] = unit
        output[length++] = low
        index += 2
      } else if (unit === 0x20) output[length++] = input[index++]
      else break
    }
    state.read = index
    state.written = length
    return index > start
  }

  const lastStarter = (form: Form, length: number): number => {
    while (length > 0) {
      const codePoint = pointEndingAt(output, length)
      length -= widthOf(codePoint)
      if (rankIn(flagsIn(flags, form, codePoint)) === 0) break
    }
    return length
  }

  const normalizeSegment = createSegmentNormalizer(state)

  /**
   * Normalizes a hard spot the long way, from the last starter that was written to the next
   * boundary, and leaves in `state` where to go on. Says whether the rest of the window has room.
   */
  const resolve = (form: Form, end: number): boolean => {
    let { read: index, written: length } = state
    const start = lastStarter(form, length)
    state.read = Math.min(nextBoundary(form, input, index + 1), end)
    while (index < state.read) output[length++] = input[index++]
    state.written = normalizeSegment(form, output, start, length)
    return state.written + roomFor(end - state.read) + Output.Slack <= Output.Size
  }

  return { flags, input, output, state, copyClean, copyPairs, resolve, normalizeSegment }
}

let copier: ReturnType<typeof createCopier> | undefined

export const sharedCopier = (): ReturnType<typeof createCopier> => (copier ||= createCopier())
