// The quick check of UAX #15, on the window: how far does the text surely stay as it is?

import { widthOf } from '../../core/read/read.js'
import { inputWindow, pointIn, Window } from '../../core/read/window.js'
import { flagsOf, flagTable, pairFlags } from './flags.js'
import { Flag, type Form } from './form.js'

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

  /** Passes blocks of the lowest units from an even index, two units to a word and with no table. */
  const skipLow = (highBits: number, index: number): number => {
    let word = index >> 1
    while (!((words[word] | words[word + 1] | words[word + 2] | words[word + 3]) & highBits))
      word = (word + 4) & Window.Mask
    return 2 * word
  }

  /** Passes blocks in which all is kept and no two marks meet, with no branch on where they stand. */
  const skipSimple = (clean: number, index: number): number => {
    let before = index > 0 ? flags[input[index - 1]] : clean
    for (const limit = index + Stride.Turn; index < limit; index = (index + 4) & Window.Mask) {
      const a = flags[input[index]]
      const b = flags[input[index + 1]]
      const c = flags[input[index + 2]]
      const d = flags[input[index + 3]]
      const kept = (a & b & c & d) >> Flag.KeptShift
      if (!(kept & (before | a) & (a | b) & (b | c) & (c | d) & clean)) break
      before = d
    }
    return index
  }

  /**
   * Goes code point by code point, which learns new ones and reads pairs, until those are behind.
   * Gives an even index after a starter; or where the check stops, as a negative number by `~`.
   */
  const skipAny = (form: Form, index: number, end: number): number => {
    const kept = form.clean << Flag.KeptShift
    let lastRank = index > 0 ? flags[input[index - 1]] >> Flag.RankShift : 0
    for (let limit = index + 4; index < limit || lastRank > 0 || index & 1;) {
      let value = flags[input[index]]
      let next = index + 1
      if (!(value & kept)) {
        if (index === end) return ~index
        value = pairFlags(flags, input[index], input[next])
        if (value & kept) {
          next++
          limit = index + Stride.Pairs
        } else {
          const codePoint = pointIn(input, index)
          value = flagsOf(form, codePoint)
          if (!(value & kept)) return ~index
          next = index + widthOf(codePoint)
        }
      }
      const rank = value >> Flag.RankShift
      if (rank !== 0 && rank < lastRank) return ~index
      lastRank = rank
      index = next
    }
    return index
  }

  /** The index of the first code point that fails, or `end`. The window begins at a boundary. */
  return (form: Form, end: number): number => {
    let index = 0
    while (index >= 0) {
      const start = skipLow(form.highBits, index)
      index = skipSimple(form.clean, start)
      if (index < start + Stride.Turn) index = skipAny(form, index, end)
    }
    return ~index
  }
}

let check: ReturnType<typeof createCheck> | undefined

export const checkWindow = (form: Form, end: number): number => (check ||= createCheck())(form, end)
