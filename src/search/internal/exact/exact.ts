import { bufferOver } from '../../../core/host/host.js'
import { natives } from '../../../core/host/natives.js'
import { isSame } from '../../../core/read/order.js'
import { arrayOf, codeAt, cut, unitAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { asString, copyOf } from '../../../core/write/convert.js'
import { advance, bordersOf } from './automaton.js'

export const enum Needle {
  /**
   * The longest needle that is given to the host. Its search may compare the whole needle at each
   * position, which is linear only while the needle's length has a bound.
   */
  Short = 32,
}

/** Searches from a position within the text, and gives the index of a match or -1. */
export type Finder = (text: TextLike, from: number) => number

/**
 * Scans in either direction for a pattern that is spelled in that direction, and gives the index
 * of the last unit read. While nothing matches, `skip` lets the host jump to the next candidate.
 */
const scanner = (pattern: string, step: number, skip: Finder): Finder => {
  let borders: Int32Array | undefined
  return (text, from) => {
    borders ||= bordersOf(pattern)
    for (
      let index = from, matched = 0, { length } = text;
      index >= 0 && index < length;
      index += step
    ) {
      // A call to the host does not pay when matches are close together.
      if (!matched && (index - from) * step > Needle.Short && (index = skip(text, index)) < 0) break
      matched = advance(pattern, borders, matched, unitAt(text, index))
      if (matched === pattern.length) return index
    }
    return -1
  }
}

export const forwardFinder = (needle: string): Finder => {
  const head = needle.slice(0, Needle.Short)
  const scan = scanner(needle, 1, (text, index) => {
    if (typeof text === 'string') return text.indexOf(head, index)
    const buffer = bufferOver(arrayOf(text))
    return buffer
      ? buffer.indexOf(head, 2 * index, 'utf16le') >> 1
      : arrayOf(text).indexOf(codeAt(head, 0), index)
  })
  const { length } = needle
  return (text, from) => {
    if (typeof text === 'string' && length <= Needle.Short) return text.indexOf(needle, from)
    return length ? Math.max(scan(text, from) - length + 1, -1) : from
  }
}

export const backwardFinder = (needle: string): Finder => {
  const { length } = needle
  const tail = needle.slice(-Needle.Short)
  const reversed = asString(copyOf(needle).reverse())
  const scan = scanner(reversed, -1, (text, index) => {
    if (typeof text !== 'string') return arrayOf(text).lastIndexOf(codeAt(reversed, 0), index)
    const start = index - tail.length + 1
    const found = start < 0 ? -1 : text.lastIndexOf(tail, start)
    return found < 0 ? -1 : found + tail.length - 1
  })
  return (text, from) => {
    if (typeof text === 'string' && length <= Needle.Short) return text.lastIndexOf(needle, from)
    return length ? scan(text, Math.min(from + length, text.length) - 1) : from
  }
}

/** Whether the needle stands at an index that is not negative. */
export const standsAt = (text: TextLike, needle: string, index: number): boolean => {
  const native = natives().startsWith
  if (typeof text === 'string' && native) return native.call(text, needle, index)
  const end = index + needle.length
  return end <= text.length && isSame(cut(text, index, end), needle)
}

export const standsAtEnd = (text: TextLike, needle: string): boolean =>
  needle.length <= text.length && standsAt(text, needle, text.length - needle.length)
