import { isAsciiLetter } from '../../../core/read/digits.js'
import { isSurrogate } from '../../../core/read/read.js'
import { Byte, endsInWideLine, findByte, findMixture, isOddControl } from './mixture.js'
import {
  type Evidence,
  evidenceFor,
  hasNarrowPart,
  isNoise,
  leadOfLittleEndian,
  strayBytes,
} from './utf16Evidence.js'

export const enum Sniff {
  /** How much of a file without a mark is looked at. */
  SampleSize = 0x10000,
}

/** What a sample shows: an encoding to read it in, or why there is none. */
export type Verdict =
  | { readonly label: 'utf-8' | 'utf-16le' | 'utf-16be' }
  | {
      readonly cause: 'binary' | 'mixed' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be'
      readonly offset: number
    }

const countOf = (bytes: Uint8Array, test: (byte: number) => boolean): number => {
  let count = 0
  for (let index = 0; index < bytes.length; index++) if (test(bytes[index])) count++
  return count
}

/** Whether the bytes are whole characters of text in UTF-32, with no control among them. */
const isUtf32 = (bytes: Uint8Array, isLittleEndian: boolean): boolean => {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let characters = 0
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const value = view.getUint32(offset, isLittleEndian)
    // A line end or tab as the third byte would name one of the empty planes.
    if (
      value > 0x10ffff ||
      (value >= 0x40000 && value < 0xe0000) ||
      isSurrogate(value) ||
      isOddControl(value)
    )
      return false
    if (value > 0) characters++
  }
  return characters > 0 && 8 * characters >= bytes.length
}

/** Without the zeros that pad it, but for one that may be the half of a unit. */
const withoutPadding = (sample: Uint8Array): Uint8Array => {
  let end = sample.length
  while (end > 0 && sample[end - 1] === 0) end--
  end += end % 2
  return end < sample.length ? sample.subarray(0, end) : sample
}

/** Spaces between two letters, which 8-bit text is full of and UTF-16 has only by chance. */
const wordGapsIn = (sample: Uint8Array): number => {
  let gaps = 0
  for (let index = 1; index + 1 < sample.length; index++)
    if (
      sample[index] === Byte.Space &&
      isAsciiLetter(sample[index - 1]) &&
      isAsciiLetter(sample[index + 1])
    )
      gaps++
  return gaps
}

/** Whether the evidence for the leading byte order is enough. */
const isUtf16 = (sample: Uint8Array, evidence: Evidence, leadsInBlanks: boolean): boolean => {
  const { units, nulls, narrow, blanks, telling } = evidence
  const isMostlyNarrow = 4 * narrow > sample.length + (sample.length % 2)
  return (
    (isMostlyNarrow || (leadsInBlanks && blanks > wordGapsIn(sample))) &&
    telling >= Math.max(units / 3, Math.min(units, 2)) &&
    // Binary data is full of zero units. Text has at most a few, as terminators.
    4 * nulls <= narrow &&
    !isNoise(evidence)
  )
}

/** Whether a sample could be text in two encodings: it begins as text does, and has no run of zeros. */
const mayBeMixed = (sample: Uint8Array, strays: Uint8Array): boolean =>
  !strays.subarray(0, 8).some((stray, index) => stray > 0 && sample[index] >= Byte.Space) &&
  findByte(
    sample,
    0,
    0,
    sample.length,
    (_, index) => sample[index + 1] === 0 && sample[index + 2] === 0,
  ) < 0

/** The verdict on a sample that does not show UTF-16 as a whole. */
const judgeOther = (whole: Uint8Array, sample: Uint8Array, strays: Uint8Array): Verdict => {
  const offset = Math.max(strays.indexOf(1), 0)
  const mixture = findMixture('utf-8', sample, 0)
  const hasWidePart = mixture
    ? !mixture.isIso2022
    : offset >= 8 && endsInWideLine(whole) && countOf(strays, Boolean) > 2
  if (hasWidePart && mayBeMixed(sample, strays)) return { cause: 'mixed', offset }

  for (const high of [1, 0] as const) {
    const { alphabetic, units } = evidenceFor(sample, strays, high)
    if (alphabetic > 0 && 3 * alphabetic >= units - 1)
      return { cause: high ? 'utf-16le' : 'utf-16be', offset }
  }
  const zeros = countOf(sample, byte => byte === 0)
  const isMostlyZero = sample.length === 0 || (sample.length >= 4 && 2 * zeros >= sample.length)
  const isBinary =
    isMostlyZero || (zeros > 0 && 200 * countOf(sample, isOddControl) > sample.length)
  return isBinary ? { cause: 'binary', offset } : { label: 'utf-8' }
}

const judge = (whole: Uint8Array): Verdict => {
  if (isUtf32(whole, true)) return { cause: 'utf-32le', offset: 0 }
  if (isUtf32(whole, false)) return { cause: 'utf-32be', offset: 0 }

  const sample = withoutPadding(whole)
  const strays = strayBytes(sample)
  const { blanks, narrow } = leadOfLittleEndian(sample)
  const lead = blanks || narrow
  const evidence = evidenceFor(sample, strays, lead > 0 ? 1 : 0)
  if (lead === 0 || !isUtf16(sample, evidence, blanks !== 0))
    return judgeOther(whole, sample, strays)
  if (hasNarrowPart(evidence)) return { cause: 'mixed', offset: strays.indexOf(1) }
  return { label: lead > 0 ? 'utf-16le' : 'utf-16be' }
}

/** What the first bytes of a file without a byte-order mark show. Most need only a glance. */
export const sniff = (sample: Uint8Array): Verdict => {
  // A word of Greek or Cyrillic in UTF-16 has no zero, but a control in each unit.
  const isOdd =
    isOddControl(sample[0]) ||
    isOddControl(sample[1]) ||
    findByte(sample, 0, 0, sample.length, () => true) >= 0
  return isOdd ? judge(sample) : { label: 'utf-8' }
}
