import { checkLength } from '../check/checks.js'
import { cut, highOf, like, lowOf, Plane } from '../read/read.js'
import type { Like, TextLike, Units } from '../types.js'
import { type Scratch, unload } from './scratch.js'

/** A copy of a long text in the making, with whole windows replaced by what a kernel made of them. */
export interface Sink<T extends TextLike> {
  readonly name: string
  readonly text: T
  /** What does not change is a slice of `text`, so it is copied only once, at the end. */
  readonly parts: TextLike[]
  /** How much of `text` is behind us. */
  read: number
  /** The length of the new parts. */
  added: number
}

const enum Shared {
  Size = 0x8000,
}

/**
 * Holds the first new parts of a view, which saves allocating them. Only one sink may be in use at
 * a time, and no code of the caller's runs meanwhile.
 */
let shared: Uint16Array | undefined

export const createSink = <T extends TextLike>(name: string, text: T): Sink<T> => ({
  name,
  text,
  parts: [],
  read: 0,
  added: 0,
})

/**
 * Puts the first `length` code units of `source` in the place of the text from `start` to `end`.
 * Ranges come from left to right.
 */
export const replaceRange = (
  sink: Sink<TextLike>,
  start: number,
  end: number,
  source: Scratch,
  length: number,
): void => {
  const { text, parts, added } = sink
  parts.push(cut(text, sink.read, start))
  sink.read = end
  sink.added = checkLength(sink.name, added + length)
  if (typeof text === 'string' || sink.added > Shared.Size) parts.push(unload(text, source, length))
  else {
    shared ||= new Uint16Array(Shared.Size)
    shared.set(source.units.subarray(0, length), added)
    parts.push(shared.subarray(added, sink.added))
  }
}

/** The finished text. Calling `concatenate` here would add 130 bytes to `nfc` and `toLowerCase`. */
export const drain = <T extends TextLike>({ name, text, parts, read }: Sink<T>): Like<T> => {
  parts.push(cut(text, read, text.length))
  const length = checkLength(
    name,
    parts.reduce((sum, part) => sum + part.length, 0),
  )
  if (typeof text === 'string') return like(parts.join(''))
  const units = new Uint16Array(length)
  let offset = 0
  for (const part of parts) {
    units.set(part as Units, offset)
    offset += part.length
  }
  return like(units)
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
