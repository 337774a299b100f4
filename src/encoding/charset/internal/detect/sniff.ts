// Tells the encoding of a file that has no byte order mark from its first bytes.

import { isSurrogate } from '../../../../core/read/read.js'
import type { UnicodeEncoding } from '../../../types.js'
import {
  countBytes,
  findByte,
  isControl,
  isOddControl,
  isPaddedCodePage,
  strayBytes,
} from '../textBytes.js'
import { evidenceFor, hasNarrowPart, isAlphabetic, isUtf16 } from './utf16Evidence.js'
import { endsInWideLine, wideTextSearch } from './wideText.js'

/** How much is looked at: enough to get past a long header in ASCII. */
export const SAMPLE_SIZE = 0x10000

/** The likeliest encoding, and the reason if a strict decoder must not use it. */
export interface Verdict {
  readonly label: UnicodeEncoding
  readonly cause?: 'binary' | 'mixed' | 'unmarked'
  readonly offset?: number
}

/** UTF-32 text fills this share of the file. Less is a short text that is padded with zeros. */
const UTF32_SHARE = 1 / 2

/** Whether the bytes are whole characters of text in UTF-32, with no control among them. */
const isUtf32 = (bytes: Uint8Array, isLittleEndian: boolean): boolean => {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let characters = 0
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const value = view.getUint32(offset, isLittleEndian)
    // A line end or tab as the third byte would name one of the empty planes, 4 to 13.
    const isUnused = value > 0x10ffff || (value >= 0x40000 && value < 0xe0000)
    if (isUnused || isSurrogate(value) || isOddControl(value)) return false
    if (value > 0) characters++
  }
  return characters > 0 && 4 * characters >= UTF32_SHARE * bytes.length
}

/** Without the zeros that pad it, but for one that may be half of a code unit. */
const withoutPadding = (sample: Uint8Array): Uint8Array => {
  let end = sample.length
  while (end > 0 && sample[end - 1] === 0) end--
  return sample.subarray(0, end + (end % 2))
}

/** Binary formats show themselves within this many bytes, with a signature that is not text. */
const SIGNATURE_SIZE = 8
/** UTF-8 that ends in a line feed and a NUL may have this many stray bytes. A line of Chinese has more. */
const MOST_STRAYS = 2

/** Whether 8-bit text has UTF-16 in it. A run of zeros is a sign of binary data instead. */
const hasWidePart = (bytes: Uint8Array, strays: Uint8Array): boolean => {
  const text = withoutPadding(bytes)
  const hasSignature = bytes
    .subarray(0, SIGNATURE_SIZE)
    .some((byte, index) => strays[index] > 0 && !isControl(byte))
  return (
    !hasSignature &&
    findByte(text, 0, zero => text[zero + 1] === 0 && text[zero + 2] === 0) < 0 &&
    (wideTextSearch(false)(text, 0, text.length, 0) >= 0 ||
      (endsInWideLine(bytes) && countBytes(strays, Boolean) > MOST_STRAYS))
  )
}

/** With a NUL, more odd controls than this make binary data. A log may have a bell or a backspace. */
const CONTROL_SHARE = 1 / 200
/** So does this share of zeros, as in a table of small numbers. Names that end in NUL have fewer. */
const ZERO_SHARE = 1 / 2

const isBinary = (sample: Uint8Array): boolean => {
  const zeros = countBytes(sample, byte => byte === 0)
  if (zeros >= ZERO_SHARE * sample.length) return true
  return zeros > 0 && countBytes(sample, isOddControl) > CONTROL_SHARE * sample.length
}

const judge = (padded: Uint8Array): Verdict => {
  if (isUtf32(padded, true)) return { label: 'utf-32le', cause: 'unmarked' }
  if (isUtf32(padded, false)) return { label: 'utf-32be', cause: 'unmarked' }

  const sample = withoutPadding(padded)
  const strays = strayBytes(sample)
  const offset = Math.max(strays.indexOf(1), 0)
  if (isPaddedCodePage(sample, offset)) return { label: 'utf-8' }
  const little = evidenceFor(sample, strays, 1)
  const big = evidenceFor(sample, strays, 0)
  // Zeros alone mislead about the byte order: 一, 가 and the ideographic space have one on the
  // "wrong" side. Whitespace does not, since its mirror images are all but unused.
  const whitespaceLead = little.whitespace - big.whitespace
  const lead = whitespaceLead || little.latin - big.latin
  const count = lead > 0 ? little : big
  if (lead !== 0 && isUtf16(sample, count, whitespaceLead !== 0)) {
    const label = lead > 0 ? 'utf-16le' : 'utf-16be'
    return hasNarrowPart(count) ? { label, cause: 'mixed', offset } : { label }
  }

  if (hasWidePart(padded, strays)) return { label: 'utf-8', cause: 'mixed', offset }
  if (isAlphabetic(little)) return { label: 'utf-16le', cause: 'unmarked', offset }
  if (isAlphabetic(big)) return { label: 'utf-16be', cause: 'unmarked', offset }
  return isBinary(sample) ? { label: 'utf-8', cause: 'binary', offset } : { label: 'utf-8' }
}

/** Most files need only a glance: they have no zero byte, and do not begin with an odd control. */
export const sniff = (head: Uint8Array): Verdict => {
  const sample = head.length > SAMPLE_SIZE ? head.subarray(0, SAMPLE_SIZE) : head
  const isOdd =
    isOddControl(sample[0]) || isOddControl(sample[1]) || findByte(sample, 0, () => true) >= 0
  return isOdd ? judge(sample) : { label: 'utf-8' }
}
