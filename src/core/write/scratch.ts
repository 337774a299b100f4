import { bufferOver, type HostBuffer } from '../host/host.js'
import { like } from '../read/read.js'
import type { Like, TextLike } from '../types.js'
import { stringOfView } from './convert.js'

/**
 * An array that is used again and again, with a Buffer over it where the host has one. On a short
 * string, making that Buffer or a subarray for each call would cost more than all the rest.
 */
export interface Scratch {
  readonly units: Uint16Array
  readonly buffer: HostBuffer | false
}

const enum Few {
  /** Up to this length, a loop reads a string as fast as a Buffer does. */
  ToRead = 16,
  /** Up to this length, fixed argument lists make a string faster than `apply` does. */
  ToSpell = 64,
}

/** `size` must be at least 64, since a short string is read out 16 code units at a time. */
export const createScratch = (size: number): Scratch => {
  const units = new Uint16Array(size)
  return { units, buffer: bufferOver(units) }
}

/** Writes text at the start of a scratch array that has room for it. */
export const load = ({ units, buffer }: Scratch, text: TextLike): void => {
  const { length } = text
  if (typeof text !== 'string') units.set(text)
  else if (buffer && length > Few.ToRead) buffer.ucs2Write(text, 0)
  else for (let index = 0; index < length; index++) units[index] = ''.charCodeAt.call(text, index)
}

// prettier-ignore
const sixteenAt = (u: Uint16Array, i: number): string =>
  String.fromCharCode(
    u[i], u[i + 1], u[i + 2], u[i + 3], u[i + 4], u[i + 5], u[i + 6], u[i + 7],
    u[i + 8], u[i + 9], u[i + 10], u[i + 11], u[i + 12], u[i + 13], u[i + 14], u[i + 15],
  )

const stringIn = ({ units, buffer }: Scratch, length: number): string => {
  if (buffer) return buffer.ucs2Slice(0, 2 * length)
  if (length > Few.ToSpell) return stringOfView(units.subarray(0, length))
  let string = ''
  for (let index = 0; index < length; index += 16) string += sixteenAt(units, index)
  return string.slice(0, length)
}

/** A copy of the first `length` code units, in the kind of `model`. */
export const unload = <T extends TextLike>(model: T, scratch: Scratch, length: number): Like<T> =>
  like(typeof model === 'string' ? stringIn(scratch, length) : scratch.units.slice(0, length))
