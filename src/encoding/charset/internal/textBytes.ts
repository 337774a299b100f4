// Which bytes 8-bit text has. "8-bit" is UTF-8 or a legacy code page, as opposed to UTF-16.

import { bufferOver } from '../../../core/host/host.js'
import { endOfPrefix, isSequence } from './utf8Decode.js'

export const enum Byte {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  Escape = 0x1b,
  Space = 0x20,
}

export const isControl = (byte: number): boolean => byte < Byte.Space

/** A control that text files lack: any but NUL, whitespace and the escape of color codes. */
export const isOddControl = (byte: number): boolean =>
  isControl(byte) && byte > 0 && (byte < Byte.Tab || byte > Byte.Return) && byte !== Byte.Escape

/** 1 for each stray byte: a NUL, an odd control, or a byte that is not valid UTF-8. */
export const strayBytes = (bytes: Uint8Array): Uint8Array => {
  const strays = new Uint8Array(bytes.length)
  for (let start = 0, end; start < bytes.length; start = end) {
    const lead = bytes[start]
    end = lead < 0x80 ? start + 1 : endOfPrefix(bytes, start)
    const isStray = lead < 0x80 ? lead === 0 || isOddControl(lead) : !isSequence(lead, end - start)
    for (let index = start; isStray && index < end; index++) strays[index] = 1
  }
  return strays
}

/** Counts the sequences of UTF-8 outside ASCII. An invalid one is what a U+FFFD would replace. */
export const countSequences = (bytes: Uint8Array) => {
  const count = { valid: 0, invalid: 0, invalidBytes: 0 }
  for (let start = 0, end; start < bytes.length; start = end) {
    end = start + 1
    if (bytes[start] < 0x80) continue
    end = endOfPrefix(bytes, start)
    if (isSequence(bytes[start], end - start)) count.valid++
    else {
      count.invalid++
      count.invalidBytes += end - start
    }
  }
  return count
}

/** In UTF-16, one Chinese character in ten has an odd control, so this many bytes hardly lack one. */
const SHORTEST_PADDED = 128

/**
 * Whether the bytes are lines in a code page, with no zero but those that may pad them. A line feed
 * and a NUL at their end are then no UTF-16. `stray` is the index of the first stray byte.
 */
export const isPaddedCodePage = (bytes: Uint8Array, stray: number): boolean => {
  let end = bytes.length
  while (end > 0 && bytes[end - 1] === 0) end--
  return (
    end - stray >= SHORTEST_PADDED &&
    bytes.subarray(stray, end - 1).includes(Byte.LineFeed) &&
    !bytes.subarray(0, end).some(byte => byte === 0 || isOddControl(byte))
  )
}

export const countBytes = (
  bytes: Uint8Array,
  test: (byte: number, index: number) => boolean,
): number => {
  let count = 0
  for (let index = 0; index < bytes.length; index++) if (test(bytes[index], index)) count++
  return count
}

/** Node searches a Buffer faster than a typed array, which pays for making it from this size. */
const WORTH_A_BUFFER = 512

/** The first index from `start` up to `end` that has this byte and passes the test, or -1. */
export const findByte = (
  bytes: Uint8Array,
  byte: number,
  test: (index: number) => boolean,
  start = 0,
  end = bytes.length,
): number => {
  const searched = (end - start > WORTH_A_BUFFER && bufferOver(bytes)) || bytes
  for (let index = start; (index = searched.indexOf(byte, index)) >= 0 && index < end; index++)
    if (test(index)) return index
  return -1
}
