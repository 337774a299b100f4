// Why a file cannot be read, and only advice that works.

import { malformed } from '../../../core/check/checks.js'
import type { Malformed } from './decoder.js'
import type { Label } from './labels.js'
import { Byte, endsInWideLine, isOddControl, type Mixture } from './mixture.js'
import { Sniff } from './sniff.js'
import { endOfPrefix, isSequence } from './utf8Decode.js'

const MIXED = '; convert each part by itself, and save all of it as UTF-8'

export const refusalOfSample = (name: string, cause: string, offset: number): SyntaxError => {
  if (cause === 'binary') return malformed(name, 'binary data, not text,', offset)
  if (cause === 'mixed')
    return malformed(name, 'mixed encodings, UTF-16 and 8-bit text,', offset, MIXED)
  return malformed(
    name,
    `${cause.slice(0, 6).toUpperCase()} without a byte-order mark`,
    offset,
    `; name it, as in decodeAs('${cause}')`,
  )
}

export const refusalOfMixture = (name: string, { offset, isIso2022 }: Mixture): SyntaxError =>
  isIso2022
    ? malformed(
        name,
        'an escape of ISO-2022, a legacy code page,',
        offset,
        "; for Japanese, use new TextDecoder('iso-2022-jp')",
      )
    : refusalOfSample(name, 'mixed', offset)

/** The kinds of bytes around a fault in what was taken for UTF-8. */
const survey = ({ bytes, index }: Malformed) => {
  const first = Math.max(index - Sniff.SampleSize, 0)
  const near = bytes.subarray(first, index + Sniff.SampleSize)
  const counts = {
    size: near.length,
    before: 0,
    valid: 0,
    invalid: 0,
    controls: 0,
    isWideLine: false,
  }
  for (let start = 0, end; start < near.length; start = end) {
    end = endOfPrefix(near, start)
    const byte = near[start]
    if (byte >= 0x80) counts[isSequence(byte, end - start) ? 'valid' : 'invalid']++
    if (first + start === index) counts.before = counts.valid
    // DOS ends a text file with a control.
    if (end < near.length && (byte === 0 || isOddControl(byte))) counts.controls++
  }
  counts.isWideLine = endsInWideLine(near) && near.subarray(0, 4).every(byte => byte >= Byte.Tab)
  return counts
}

export type Cause = 'binary' | 'mixed' | 'cut' | 'damaged' | 'legacy'

/** What malformed bytes show of a file that has no mark and was taken for UTF-8. */
export const causeInUtf8 = (fault: Malformed): Cause => {
  const { size, before, valid, invalid, controls, isWideLine } = survey(fault)
  if (isWideLine && controls > 0) return 'mixed'
  if (controls > 1 && 50 * controls > size) return 'binary'
  const wasUtf8 = before + fault.surplus
  if (fault.isCut && wasUtf8 > 0) return 'cut'
  // A code page makes a valid sequence now and then, by chance.
  return wasUtf8 >= 8 || valid > 2 * invalid ? 'damaged' : 'legacy'
}

export const refusalOfMalformed = (
  name: string,
  label: Label,
  cause: Cause,
  { offset, isCut }: Malformed,
): SyntaxError => {
  if (cause === 'binary' || cause === 'mixed') return refusalOfSample(name, cause, offset)
  const advice = {
    cut: `the file is cut short; decodeAs('${label}') reads what is there`,
    damaged: `the file has mixed encodings or is damaged; decodeAs('${label}') reads it with U+FFFD for the bad bytes`,
    legacy:
      `the file is in a legacy code page${isCut ? ', or cut short' : ''}; ` +
      "use decodeAs('windows-1252') if it is Western European, and TextDecoder for another",
  }[cause]
  return malformed(name, `invalid ${label}`, offset, `; ${advice}`)
}
