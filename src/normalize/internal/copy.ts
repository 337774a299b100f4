// What the two kernels share: their output, copying runs of yes-starters, and the way out to
// `segment.ts`.

import { isSurrogate, widthOf } from '../../core/read/read.js'
import { inputWindow, kernelOutput, Output, pointEndingAt, Window } from '../../core/read/window.js'
import { nextBoundary } from './boundaries.js'
import { flagsIn, flagTable, pairFlags, rankIn } from './flags.js'
import { type Form, type Rewritten, Shift } from './form.js'
import { createSegmentNormalizer, roomFor } from './segment.js'

// A closure, so that its arrays are constants to the compiler.
const createCopier = () => {
  const flags = flagTable()
  const input = inputWindow()
  const output = kernelOutput().units
  const state: Rewritten = { read: 0, written: 0, isChanged: false }

  const source = new DataView(input.buffer)
  const target = new DataView(output.buffer)

  /**
   * How many of eight code units are yes-starters before one is not. A branch for each would be
   * mispredicted.
   */
  const countStarters = (yesStarter: number, index: number): number => {
    const one = yesStarter & flags[input[index]]
    const two = one & flags[input[index + 1]]
    const three = two & flags[input[index + 2]]
    const four = three & flags[input[index + 3]]
    const five = four & flags[input[index + 4]]
    const six = five & flags[input[index + 5]]
    const seven = six & flags[input[index + 6]]
    const eight = seven & flags[input[index + 7]]
    return (one + two + three + four + five + six + seven + eight) >> (31 - Math.clz32(yesStarter))
  }

  /**
   * Copies yes-starters, eight at a time, and gives their count. It writes some after them too.
   * What repeats here is written out, because helpers slow SpiderMonkey down.
   */
  const copyStarters = ({ yesStarter, highBits }: Form, from: number, to: number): number => {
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
      const more = countStarters(yesStarter, index)
      if (more < 8) return count + more
    }
  }

  /**
   * Copies yes-starters of two code units, which have to be looked up whole, and the spaces between
   * them.
   */
  const copyPairs = ({ yesStarter }: Form, end: number): boolean => {
    const start = state.read
    let index = start
    let length = state.written
    while (index < end) {
      const unit = input[index]
      const low = input[index + 1]
      const value = pairFlags(flags, unit, low)
      // A mark whose quick check is "yes" needs no look at its order if it stands alone between two
      // starters.
      const isMark = value & (yesStarter << Shift.Yes) && index > start && index + 2 < end
      if (
        value & yesStarter ||
        (isMark &&
          (input[index + 2] === 0x20 ||
            pairFlags(flags, input[index + 2], input[index + 3]) & yesStarter))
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

  /**
   * Puts a mark before the last, if that is the only one after its starter, as in Vietnamese ê +
   * ◌̣.
   */
  const putBeforeLast = (mark: number, length: number): boolean => {
    const base = length > 1 ? output[length - 2] : 0
    if (rankIn(flags[base]) !== 0 || isSurrogate(base)) return false
    output[length] = output[length - 1]
    output[length - 1] = mark
    state.isChanged = true
    return true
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
    return state.written + roomFor(end - state.read) + Window.Slack <= Output.Size
  }

  return {
    flags,
    input,
    output,
    state,
    copyStarters,
    copyPairs,
    putBeforeLast,
    resolve,
    normalizeSegment,
  }
}

let copier: ReturnType<typeof createCopier> | undefined

export const sharedCopier = (): ReturnType<typeof createCopier> => (copier ||= createCopier())
