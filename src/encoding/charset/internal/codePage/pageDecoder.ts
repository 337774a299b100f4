import { malformed } from '../../../../core/read/malformed.js'
import type { DecodeOptions } from '../../../types.js'
import { joinBytes } from '../bytes.js'
import type { Decoder } from '../decoder.js'
import { dropBom, stringOfUnits } from '../utf8Decode.js'
import { Char } from '../utf8Encode.js'
import { type Page, Read, type Reading } from './page.js'

const ADVICE =
  "; the bytes are damaged or in another encoding, or this host's TextDecoder lacks the character"

/** Bytes that are being decoded from `start` on, to `length` code units so far. */
interface Progress {
  readonly bytes: Uint8Array
  readonly units: Uint16Array
  start: number
  length: number
}

const isOneUnit = (reading: Reading): boolean => reading > 0 && reading <= 0xffff

/** The fast path: goes on while it meets ASCII, or a code that is known to be one code unit. */
const copyKnown = (progress: Progress, known: Int32Array): void => {
  const { bytes, units } = progress
  let { start, length } = progress
  for (const last = bytes.length - 1; start < last; start++) {
    const lead = bytes[start]
    let reading = lead < 0x80 ? lead : known[lead]
    if (lead >= 0x80 && !isOneUnit(reading)) {
      reading = known[(lead << 8) | bytes[start + 1]]
      if (!isOneUnit(reading)) break
      start++
    }
    units[length++] = reading
  }
  progress.start = start
  progress.length = length
}

/** A decoder of a legacy code page, for bytes that begin at `offset` in their stream. */
export const pageDecoder = (
  name: string,
  label: string,
  { sizeAt, read, known }: Page,
  { fatal, keepBom }: DecodeOptions,
  offset: number,
): Decoder => {
  /** Decodes the sequence that ends at `end`, which may be past the bytes. */
  const decodeSequence = (progress: Progress, end: number): void => {
    const { bytes, units, start } = progress
    const isCut = end > bytes.length
    let code = 0
    for (let index = start; index < end; index++) code = code * 0x100 + bytes[index]
    const reading = isCut ? Read.Fault : read(code)
    progress.start = end

    if (reading === Read.Fault) {
      if (fatal) throw malformed(name, `invalid ${label}`, offset + start, ADVICE)
      units[progress.length++] = Char.Replacement
      // An ASCII byte is not lost to the lead byte before it, unless it is the last of four.
      if (known && end - start < 4 && bytes[end - 1] < 0x80) progress.start--
    } else if (reading !== Read.Nothing) {
      units[progress.length++] = reading & 0xffff
      if (reading >>> 16) units[progress.length++] = reading >>> 16
    }
  }

  let held: Uint8Array | undefined
  return (chunk, isLast) => {
    const bytes = held ? joinBytes([held, chunk]) : chunk
    const progress = { bytes, units: new Uint16Array(bytes.length), start: 0, length: 0 }
    while (progress.start < bytes.length) {
      if (known) copyKnown(progress, known)
      if (progress.start === bytes.length) break
      const end = progress.start + sizeAt(bytes, progress.start)
      if (end > bytes.length && !isLast) break
      decodeSequence(progress, end)
    }
    const string = stringOfUnits(name, progress.units, progress.length)
    const isFirst = offset === 0
    // A copy, since the producer may refill its buffer.
    held = progress.start < bytes.length ? bytes.slice(progress.start) : undefined
    offset += progress.start
    return isFirst && !keepBom ? dropBom(string) : string
  }
}
