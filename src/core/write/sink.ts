import { checkLength } from '../check/checks.js'
import { highOf, like, lowOf, Plane } from '../read/read.js'
import type { Like, TextLike } from '../types.js'
import { asString, copyInto } from './convert.js'

/** Where a kernel writes. `name` is the public function's, for errors. */
export interface Sink {
  readonly name: string
  units: Uint16Array
  length: number
}

export const enum Sinks {
  ScratchSize = 0x6000,
}

/**
 * Every sink starts on this array, so only one may be in use at a time. No code of the caller's
 * runs meanwhile, so nothing can re-enter. A larger array is made when needed, and not kept.
 */
let scratch: Uint16Array | undefined

export const createSink = (name: string): Sink => ({
  name,
  units: (scratch ||= new Uint16Array(Sinks.ScratchSize)),
  length: 0,
})

/** The sink's array, grown if need be to take `count` more units. */
const reserve = (sink: Sink, count: number): Uint16Array => {
  const capacity = checkLength(sink.name, sink.length) + count
  if (capacity > sink.units.length) sink.units = copyInto(new Uint16Array(2 * capacity), sink.units)
  return sink.units
}

export const append = (sink: Sink, text: TextLike): void => {
  copyInto(reserve(sink, text.length), text, sink.length)
  sink.length += text.length
}

/** Writes a code point where there is room, and returns the index after it. */
export const putPoint = (target: Uint16Array, index: number, codePoint: number): number => {
  if (codePoint < Plane.Astral) target[index] = codePoint
  else {
    target[index++] = highOf(codePoint)
    target[index] = lowOf(codePoint)
  }
  return index + 1
}

/** A copy of what the sink holds, in the kind of `model`. */
export const drain = <T extends TextLike>(model: T, sink: Sink): Like<T> => {
  const units = reserve(sink, 0).subarray(0, sink.length)
  return like(typeof model === 'string' ? asString(units) : units.slice())
}
