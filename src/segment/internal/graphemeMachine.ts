import type { Step } from '../../core/read/pieces.js'
import { isSurrogate, Plane, pointAt, unitAt } from '../../core/read/read.js'
import { fillWindow, inputWindow, pointIn } from '../../core/read/window.js'
import type { TextLike } from '../../core/types.js'
import { Grapheme } from '../tables/graphemeBreak.js'
import { graphemeClass, stateAfter } from './graphemeRules.js'
import { START_STATE, StateBits } from './graphemeState.js'

const enum ClassCache {
  /** The classes of the first two planes are cached flat, which takes in every emoji. */
  Size = 0x20000,
}

/** A row of transitions has a byte for each state. */
const enum Row {
  Shift = 8,
}

/** Row 0 stands for a class that is not known yet, and LF is the last class. */
const ROW_COUNT = Grapheme.LF + 2

// A closure, so that its arrays are constants to the compiler.
const createMachine = () => {
  /** One more than the class of each code point met so far. Surrogates stay 0. */
  const classes = new Uint8Array(ClassCache.Size)
  /** The next state, by that number and the state, with its `Break` bit or without. */
  const transitions = new Uint8Array(ROW_COUNT << Row.Shift)

  const learn = (codePoint: number): number => {
    const row = graphemeClass(codePoint) + 1
    const first = row << Row.Shift
    if (!transitions[first + START_STATE]) {
      for (let state = 0; state < 1 << Row.Shift; state++)
        transitions[first + state] = stateAfter(state, row - 1)
    }
    if (codePoint < ClassCache.Size && !isSurrogate(codePoint)) classes[codePoint] = row
    return row
  }

  const rowOf = (codePoint: number): number =>
    (codePoint < ClassCache.Size && classes[codePoint]) || learn(codePoint)

  const step: Step = (text, start, length) => {
    for (let index = start, state = START_STATE; index < length;) {
      let codePoint = unitAt(text, index)
      const row = classes[codePoint] || rowOf((codePoint = pointAt(text, index)))
      state = transitions[(row << Row.Shift) | state]
      if (state >= StateBits.Break && index > start) return index
      index += codePoint < Plane.Astral ? 1 : 2
    }
    return length
  }

  return { step, classes, transitions, rowOf }
}

let machine: ReturnType<typeof createMachine> | undefined

/** The step from one grapheme boundary to the next. */
export const graphemeStep = (): Step => (machine ??= createMachine()).step

// A closure of its own, so that a bundle that only steps leaves it out.
const createCounter = () => {
  const input = inputWindow()
  const { classes, transitions, rowOf } = (machine ??= createMachine())

  /** Counts the boundaries in the window. The state goes in, and comes out in the low byte. */
  return (end: number, state: number): number => {
    let count = 0
    for (let index = 0; index < end; index++) {
      let row = classes[input[index]]
      if (row === 0) {
        const codePoint = pointIn(input, index)
        row = rowOf(codePoint)
        if (codePoint >= Plane.Astral) index++
      }
      state = transitions[(row << Row.Shift) | state]
      // The `Break` bit is the highest.
      count += state >> 7
    }
    return (count << 8) | state
  }
}

let counter: ReturnType<typeof createCounter> | undefined

export const countGraphemes = (text: TextLike): number => {
  const countWindow = (counter ??= createCounter())
  let count = 0
  for (let start = 0, size, result = START_STATE; start < text.length; start += size) {
    result = countWindow((size = fillWindow(text, start)), result & 0xff)
    count += result >> 8
  }
  return count
}
