import { digitValue } from '../../../core/read/digits.js'
import { isSpace } from '../../../core/read/space.js'
import type { UnicodeEncoding } from '../../types.js'

export const enum Sniff {
  /** The longest byte-order mark. */
  BomSize = 4,
  /** How much of a file without a mark is looked at. */
  SampleSize = 0x10000,
}

const isBlank = (unit: number): boolean =>
  unit === 0x20 || unit === 0x0a || unit === 0x0d || unit === 0x09
const isLetter = (byte: number): boolean => digitValue(byte) >= 10 && digitValue(byte) < 36
/** A control that text files lack. NUL, white space and the escape of colour codes are not. */
const isOddControl = (byte: number): boolean =>
  byte > 0 && byte < 0x20 && !isSpace(byte) && byte !== 0x1b

/** What speaks for UTF-16 with the high byte of each unit at this place. */
const evidenceFor = (sample: Uint8Array, high: 0 | 1) => {
  let blanks = 0
  let narrow = 0
  for (let index = 0; index + 1 < sample.length; index += 2) {
    const low = sample[index + 1 - high]
    if (sample[index + high] !== 0 || low === 0) continue
    narrow++
    if (isBlank(low)) blanks++
  }
  return { blanks, narrow }
}

/**
 * The encoding of a file without a byte-order mark, or `undefined` if its zero bytes leave it open.
 *
 * Zeros alone mislead: 一, 가 and the ideographic space have one on the "wrong" side. Spaces and line
 * ends do not, since their mirror images are all but unused, so they decide the byte order.
 */
export const sniff = (sample: Uint8Array): UnicodeEncoding | undefined => {
  if (sample.indexOf(0) < 0) return 'utf-8'
  let zeros = 0
  /** Spaces between two letters, which 8-bit text is full of and UTF-16 has only by chance. */
  let wordGaps = 0
  let nulUnits = 0
  sample.forEach((byte, index) => {
    if (byte === 0) zeros++
    if (byte === 0 && index % 2 === 1 && sample[index - 1] === 0) nulUnits++
    if (byte === 0x20 && index > 0 && isLetter(sample[index - 1]) && isLetter(sample[index + 1]))
      wordGaps++
  })

  const little = evidenceFor(sample, 1)
  const big = evidenceFor(sample, 0)
  const lead = little.blanks - big.blanks || little.narrow - big.narrow
  const best = lead > 0 ? little : big
  const isMostlyNarrow = 4 * best.narrow > sample.length + (sample.length % 2)
  const isDecided = isMostlyNarrow || (best.blanks > wordGaps && little.blanks !== big.blanks)
  // Binary data and UTF-32 are full of zero units. Text has at most a few, as terminators.
  if (lead !== 0 && isDecided && 4 * nulUnits <= best.narrow)
    return lead > 0 ? 'utf-16le' : 'utf-16be'

  const mayBeUtf32 = sample.length >= 4 && 2 * zeros >= sample.length
  return mayBeUtf32 || sample.some(isOddControl) ? undefined : 'utf-8'
}
