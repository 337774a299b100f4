import { checkLength } from '../../../core/check/checks.js'
import { hostDecoder } from '../../../core/host/utf8.js'
import { asString, Convert } from '../../../core/write/convert.js'
import { putPoint } from '../../../core/write/sink.js'
import { Char } from './utf8Encode.js'

/** Throws for malformed bytes at an offset. Where there is none, they become U+FFFD. */
export type Refuse = ((offset: number) => never) | undefined

/** What a decoder writes for malformed bytes, unless it refuses them. */
export const replacementAt = (offset: number, refuse: Refuse): number =>
  refuse ? refuse(offset) : Char.Replacement

/** V8 copies a small array faster than it makes a subarray of it. */
export const stringOfUnits = (name: string, units: Uint16Array, length: number): string =>
  asString(
    length > Convert.Short ? units.subarray(0, checkLength(name, length)) : units.slice(0, length),
  )

/** How many bytes the sequence that starts with this one has, if it is well formed. */
export const sequenceSize = (lead: number): number =>
  lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4

const isLead = (byte: number): boolean => byte >= 0xc2 && byte <= 0xf4

// The second byte's range rules out overlong forms, surrogates and what lies past U+10FFFF.
const lowestAfter = (lead: number): number => (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)
const highestAfter = (lead: number): number => (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)

/** The end of the longest prefix of a valid sequence that begins at `start`, and at least its first byte. */
export const endOfPrefix = (bytes: Uint8Array, start: number): number => {
  const lead = bytes[start]
  const end = Math.min(start + sequenceSize(lead), bytes.length)
  let index = start + 1
  if (
    !isLead(lead) ||
    index === end ||
    bytes[index] < lowestAfter(lead) ||
    bytes[index] > highestAfter(lead)
  )
    return index
  do index++
  while (index < end && bytes[index] >> 6 === 2)
  return index
}

/** Whether that prefix is a whole sequence of several bytes. */
export const isSequence = (lead: number, size: number): boolean =>
  size > 1 && size === sequenceSize(lead)

/** How many bytes at the end may still become a valid sequence. */
export const unfinishedUtf8 = (bytes: Uint8Array): number => {
  for (let count = 1; count <= Math.min(3, bytes.length); count++) {
    const start = bytes.length - count
    if (isLead(bytes[start]))
      return sequenceSize(bytes[start]) > count && endOfPrefix(bytes, start) === bytes.length
        ? count
        : 0
  }
  return 0
}

/** WHATWG's UTF-8 decoder: one U+FFFD for each longest prefix of a valid sequence. */
const decodePortably = (name: string, bytes: Uint8Array, refuse: Refuse): string => {
  const end = bytes.length
  const units = new Uint16Array(end)
  let length = 0
  for (let index = 0; index < end;) {
    const start = index
    const lead = bytes[index++]
    if (lead < 0x80) {
      units[length++] = lead
      continue
    }
    index = endOfPrefix(bytes, start)
    let codePoint = lead & (0x7f >> (index - start))
    for (let place = start + 1; place < index; place++)
      codePoint = (codePoint << 6) | (bytes[place] & 0x3f)
    length = putPoint(
      units,
      length,
      isSequence(lead, index - start) ? codePoint : replacementAt(start, refuse),
    )
  }
  return stringOfUnits(name, units, length)
}

/** Decodes UTF-8, and keeps a leading U+FEFF. */
export const stringOfUtf8 = (name: string, bytes: Uint8Array, refuse?: Refuse): string => {
  const decode = bytes.length > Convert.Short && hostDecoder()
  try {
    if (decode) return decode(bytes, !!refuse)
  } catch {
    // The host does not say where the fault is, and in a browser it refuses shared memory.
  }
  return decodePortably(name, bytes, refuse)
}

export const dropBom = (string: string): string =>
  string[0] === '\uFEFF' ? string.slice(1) : string
