// Finds text in another encoding among bytes that are valid in their own, and so would be garbled
// without an error: what `>>` leaves when two shells disagree, and the escapes of ISO-2022.

import { bufferOver } from '../../../core/host/host.js'
import { Convert } from '../../../core/write/convert.js'
import { joinBytes } from './bytes.js'
import type { Label } from './labels.js'

export const enum Byte {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  Escape = 0x1b,
  Space = 0x20,
  Dollar = 0x24,
}

const enum Reach {
  /** How far each test looks back and ahead. */
  Back = 8,
  Ahead = 2,
}

/** A control that text files lack. NUL, white space and the escape of colour codes are not. */
export const isOddControl = (byte: number): boolean =>
  byte < Byte.Space && byte > 0 && (byte < Byte.Tab || byte > Byte.Return) && byte !== Byte.Escape

/** The first index from `start` up to `end` that has this byte and passes the test, or -1. */
export const findByte = (
  bytes: Uint8Array,
  byte: number,
  start: number,
  end: number,
  test: (bytes: Uint8Array, index: number) => boolean,
): number => {
  // A Buffer searches ten times as fast as a typed array.
  const searched = (end - start > 8 * Convert.Short && bufferOver(bytes)) || bytes
  for (let index = start; (index = searched.indexOf(byte, index)) >= 0 && index < end; index++)
    if (test(bytes, index)) return index
  return -1
}

/** At a zero byte: whether it is the high byte of a UTF-16 line end, or of the last of four units. */
const isWideText = (bytes: Uint8Array, index: number): boolean => {
  const isUnit = (back: number, high: number): boolean =>
    bytes[index - back + 1] > 0 &&
    (bytes[index - back] === 0 || (bytes[index - back] === high && high < Byte.Space))
  if (bytes[index - 1] === Byte.Return && bytes[index + 1] === Byte.LineFeed) return true
  const high = bytes[index - 2] || bytes[index - 4] || bytes[index - 6]
  const isLineEnd = bytes[index - 1] === Byte.LineFeed || bytes[index + 1] === Byte.LineFeed
  if (isLineEnd && isUnit(2, isOddControl(high) ? high : 0)) return true
  return isUnit(2, high) && isUnit(4, high) && isUnit(6, high)
}

/** Whether the bytes end in a line feed of UTF-16, in either order. */
export const endsInWideLine = (bytes: Uint8Array): boolean => {
  const [last, final] = bytes.subarray(-2)
  return last + final === Byte.LineFeed && last * final === 0
}

export const isIso2022 = (bytes: Uint8Array, index: number): boolean =>
  bytes[index + 1] === Byte.Dollar

const followsText = (bytes: Uint8Array, index: number, count: number): boolean =>
  index >= count && bytes.subarray(index - count, index).every(byte => byte >= Byte.Space)

/**
 * At a line feed in UTF-16: whether it ends a line of 8-bit text. As a high byte it would make a
 * Gurmukhi or Gujarati letter, and those do not stand alone right after Chinese.
 */
const isNarrowLine = (bytes: Uint8Array, index: number, isHighByte: boolean): boolean =>
  bytes[index - 1] === Byte.Return
    ? followsText(bytes, index - 1, 3)
    : isHighByte && bytes[index + 2] !== Byte.LineFeed && followsText(bytes, index, 6)

export interface Mixture {
  readonly offset: number
  readonly isIso2022: boolean
}

/** Looks from `start` up to `end` in bytes that begin at `offset` in their stream. */
export const findMixture = (
  label: Label,
  bytes: Uint8Array,
  offset: number,
  start = 0,
  end = bytes.length,
): Mixture | undefined => {
  const at = (index: number, isIso2022 = false): Mixture | undefined =>
    index < 0 ? undefined : { offset: offset + index, isIso2022 }
  if (label === 'utf-8')
    return (
      at(findByte(bytes, 0, start, end, isWideText)) ??
      at(findByte(bytes, Byte.Escape, start, end, isIso2022), true)
    )
  if (label !== 'utf-16le' && label !== 'utf-16be') return undefined
  const high = label === 'utf-16le' ? 1 : 0
  return at(
    findByte(bytes, Byte.LineFeed, start, end, (_, index) =>
      isNarrowLine(bytes, index, (offset + index) % 2 === high),
    ),
  )
}

/** The same for a stream, wherever its cuts fall. */
export const mixtureFinder = (label: Label) => {
  let tail: Uint8Array | undefined
  let offset = 0
  let checked = 0
  return (chunk: Uint8Array, isLast: boolean): Mixture | undefined => {
    const bytes = tail ? joinBytes([tail, chunk]) : chunk
    const end = isLast ? bytes.length : Math.max(bytes.length - Reach.Ahead, checked)
    const found = findMixture(label, bytes, offset, checked, end)
    if (isLast) return found
    const dropped = Math.max(end - Reach.Back, 0)
    tail = bytes.slice(dropped)
    offset += dropped
    checked = end - dropped
    return found
  }
}
