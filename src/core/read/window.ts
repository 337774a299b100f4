import type { TextLike } from '../types.js'
import { createScratch, load, type Scratch } from '../write/scratch.js'
import { cut, fromPair, isHigh, isLow, unitAt } from './read.js'

/**
 * Kernels, the hottest loops, read the text a window at a time, from one array.
 *
 * A kernel is a closure over that array and its tables, made once on first use. V8 then compiles
 * them in as constants, with no check or reload at each turn of the loop.
 * Filling the window is a block copy, and it lets one loop serve strings and views of every realm.
 *
 * A hot loop takes its numbers from arguments and fields with `| 0`. That tells SpiderMonkey that
 * they are integers, so that it need not check them at each turn.
 */
export const enum Window {
  Size = 4096,
  /** No index reaches this. Masking one tells V8 that it cannot overflow. */
  Mask = 0x1fff,
  /** Room for the sentinel, and for unrolled loops to read past it. */
  Slack = 16,
  /** Follows the text. No table passes a surrogate, so inner loops need no bounds test. */
  Sentinel = 0xd800,
}

/** Where the kernels that rewrite the window put their result. */
export const enum Output {
  /** Room for four code units for each of the window's, and for loops that write ahead. */
  Size = 4 * (Window.Size + Window.Slack),
  /** No index reaches this. Masking one tells V8 that it cannot overflow. */
  Mask = 0x7fff,
}

let window: Scratch | undefined
let output: Scratch | undefined

const windowScratch = (): Scratch => (window ||= createScratch(Window.Size + Window.Slack))

export const inputWindow = (): Uint16Array => windowScratch().units

export const kernelOutput = (): Scratch => (output ||= createScratch(Output.Size))

/** Copies the next part of the text to the window, never half of a pair, and returns its size. */
export const fillWindow = (text: TextLike, start: number): number => {
  const { length } = text
  let end = start + Window.Size
  if (end >= length) end = length
  else if (isHigh(unitAt(text, end - 1))) end--
  const size = end - start
  const scratch = windowScratch()
  load(scratch, size === length ? text : cut(text, start, end))
  scratch.units[size] = Window.Sentinel
  return size
}

// `pointAt` and `pointBefore` for kernels. Those have met every kind of text, which makes them slow
// where they are not inlined. A unit must follow the last one that is read.

export const pointIn = (units: Uint16Array, index: number): number =>
  isHigh(units[index]) && isLow(units[index + 1])
    ? fromPair(units[index], units[index + 1])
    : units[index]

export const pointEndingAt = (units: Uint16Array, end: number): number =>
  end > 1 && isLow(units[end - 1]) && isHigh(units[end - 2])
    ? fromPair(units[end - 2], units[end - 1])
    : units[end - 1]
