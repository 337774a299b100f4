// The quick check of UAX #15, on the window: how far does the text surely stay as it is?

import { inputWindow, Window } from '../../core/read/window.js'
import { flagTable, pairFlags } from './flags.js'
import { type Form, Shift } from './form.js'

const enum Stride {
  /** How far a slower scan goes before a faster one is tried again. */
  Turn = 128,
  /** How far the slowest goes on after a pair. */
  Pairs = 32,
}

// A closure, so that its arrays are constants to the compiler.
const createCheck = () => {
  const flags = flagTable()
  const input = inputWindow()

  const words = new Int32Array(input.buffer)

  /**
   * Passes blocks of the lowest units from an even index, two units to a word and with no table.
   */
  const skipLow = (highBits: number, index: number): number => {
    let word = index >> 1
    while (!((words[word] | words[word + 1] | words[word + 2] | words[word + 3]) & highBits))
      word = (word + 4) & Window.Mask
    return 2 * word
  }

  /**
   * Passes blocks in which all is "yes" and no two marks meet, with no branch on where they stand.
   */
  const skipSimple = (yesStarter: number, start: number): number => {
    let index = start | 0
    let before = index > 0 ? flags[input[index - 1]] : yesStarter | 0
    for (const limit = index + Stride.Turn; index < limit; index = (index + 4) & Window.Mask) {
      const a = flags[input[index]]
      const b = flags[input[index + 1]]
      const c = flags[input[index + 2]]
      const d = flags[input[index + 3]]
      const yes = (a & b & c & d) >> Shift.Yes
      if (!(yes & (before | a) & (a | b) & (b | c) & (c | d) & yesStarter)) break
      before = d
    }
    return index
  }

  /**
   * Goes code point by code point, which reads pairs and runs of marks, until those are behind.
   * Gives an even index after a starter; or where the check stops, as a negative number by `~`.
   */
  const skipAny = (yesStarter: number, index: number, end: number): number => {
    const yes = yesStarter << Shift.Yes
    let lastRank = index > 0 ? flags[input[index - 1]] >> Shift.Rank : 0
    for (let limit = index + 4; index < limit || lastRank > 0 || index & 1;) {
      let value = flags[input[index]]
      let next = index + 1
      if (!(value & yes)) {
        if (index === end) return ~index
        value = pairFlags(flags, input[index], input[next++])
        if (!(value & yes)) return ~index
        limit = index + Stride.Pairs
      }
      const rank = value >> Shift.Rank
      if (rank !== 0 && rank < lastRank) return ~index
      lastRank = rank
      index = next
    }
    return index
  }

  /** The index of the first code point that fails or has not been met yet, or `end`. */
  return (form: Form, end: number): number => {
    let index = 0
    while (index >= 0) {
      const start = skipLow(form.highBits, index)
      index = skipSimple(form.yesStarter, start)
      if (index < start + Stride.Turn) index = skipAny(form.yesStarter, index, end)
    }
    return ~index
  }
}

let check: ReturnType<typeof createCheck> | undefined

export const checkWindow = (form: Form, end: number): number => (check ||= createCheck())(form, end)
