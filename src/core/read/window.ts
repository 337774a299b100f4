import type { TextLike } from '../types.js'
import { copyInto } from '../write/convert.js'
import { cut, fromPair, isHigh, isLow, unitAt } from './read.js'

/**
 * Kernels, the hottest loops, read the text a window at a time, from one array.
 *
 * A kernel is a closure over that array and its tables, made once on first use. V8 then compiles
 * them in as constants, with no check or reload at each turn, which halves the time of a loop.
 * Filling the window is a block copy, and it lets one loop serve strings and views of every realm.
 */
export const enum Window {
  Size = 4096,
  /** No index reaches this. Masking one tells V8 that it cannot overflow. */
  Mask = 0x1fff,
  /** Room for the sentinel, and for unrolled loops to read past it. */
  Slack = 8,
  /** Follows the text. No table passes a surrogate, so inner loops need no bounds test. */
  Sentinel = 0xd800,
}

let window: Uint16Array | undefined

export const inputWindow = (): Uint16Array =>
  (window ||= new Uint16Array(Window.Size + Window.Slack))

/** Copies the next part of the text to the window, never half of a pair, and returns its size. */
export const fillWindow = (text: TextLike, start: number): number => {
  let end = start + Window.Size
  if (end >= text.length) end = text.length
  else if (isHigh(unitAt(text, end - 1))) end--
  copyInto(inputWindow(), cut(text, start, end))[end - start] = Window.Sentinel
  return end - start
}

// `pointAt` and `pointBefore` for kernels. Those have met every kind of text, which makes them three
// times as slow where they are not inlined. A unit must follow the last one that is read.

export const pointIn = (units: Uint16Array, index: number): number =>
  isHigh(units[index]) && isLow(units[index + 1])
    ? fromPair(units[index], units[index + 1])
    : units[index]

export const pointEndingAt = (units: Uint16Array, end: number): number =>
  end > 1 && isLow(units[end - 1]) && isHigh(units[end - 2])
    ? fromPair(units[end - 2], units[end - 1])
    : units[end - 1]
