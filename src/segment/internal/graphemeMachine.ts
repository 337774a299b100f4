import type { Step } from '../../core/read/pieces.js'
import { isSurrogate, Plane, pointAt, unitAt } from '../../core/read/read.js'
import { fillWindow, inputWindow, pointIn } from '../../core/read/window.js'
import type { TextLike } from '../../core/types.js'
import { Grapheme } from '../tables/graphemeBreak.js'
import { graphemeClass, stateAfter } from './graphemeRules.js'
import { State } from './graphemeState.js'

const enum Cache {
  /** The classes of the first two planes are cached flat, which takes in every emoji. */
  Size = 0x20000,
  ClassShift = 8,
}

// A closure, so that its arrays are constants to the compiler.
const createMachine = () => {
  const input = inputWindow()
  /** One more than the class of each code point met so far. Surrogates stay 0. */
  const classes = new Uint8Array(Cache.Size)
  /** The next state, by that number and the state, with its `Break` bit or without. */
  const transitions = new Uint8Array((Grapheme.LF + 2) << Cache.ClassShift)

  const learn = (codePoint: number): number => {
    const row = graphemeClass(codePoint) + 1
    const first = row << Cache.ClassShift
    if (!transitions[first + State.Start]) {
      for (let state = 0; state < 2 * State.Count; state++)
        transitions[first + state] = stateAfter(state, row - 1)
    }
    if (codePoint < Cache.Size && !isSurrogate(codePoint)) classes[codePoint] = row
    return row
  }

  const rowOf = (codePoint: number): number =>
    (codePoint < Cache.Size && classes[codePoint]) || learn(codePoint)

  const step: Step = (text, start, length) => {
    for (let index = start, state: number = State.Start; index < length;) {
      let codePoint = unitAt(text, index)
      const row = classes[codePoint] || rowOf((codePoint = pointAt(text, index)))
      state = transitions[(row << Cache.ClassShift) | state]
      if (state >= State.Break && index > start) return index
      index += codePoint < Plane.Astral ? 1 : 2
    }
    return length
  }

  /** Counts the boundaries in the window. The state goes in, and comes out in the low byte. */
  const countWindow = (end: number, state: number): number => {
    let count = 0
    for (let index = 0; index < end; index++) {
      let row = classes[input[index]]
      if (row === 0) {
        const codePoint = pointIn(input, index)
        row = rowOf(codePoint)
        if (codePoint >= Plane.Astral) index++
      }
      state = transitions[(row << Cache.ClassShift) | state]
      count += state >> 7
    }
    return (count << 8) | state
  }

  return { step, countWindow }
}

let machine: ReturnType<typeof createMachine> | undefined

/** The step from one grapheme boundary to the next. */
export const graphemeStep = (): Step => (machine ??= createMachine()).step

export const countGraphemes = (text: TextLike): number => {
  const { countWindow } = (machine ??= createMachine())
  let count = 0
  for (let start = 0, size, result: number = State.Start; start < text.length; start += size) {
    result = countWindow((size = fillWindow(text, start)), result & 0xff)
    count += result >> 8
  }
  return count
}
