import { Byte, isOddControl } from './mixture.js'
import { endOfPrefix, isSequence } from './utf8Decode.js'

/** What a sample looks like as UTF-16 in one byte order, in counts of units. */
export interface Evidence {
  /** Those that say anything, which one that only repeats does not; and those that are U+0000. */
  units: number
  nulls: number
  /** Those below U+0100, and the spaces and line ends among them. */
  narrow: number
  blanks: number
  /** Those whose high byte is a control, as in Greek or Cyrillic, and that of the unit before. */
  alphabetic: number
  /** Those that 8-bit text would not have, and those of them from the blocks of East Asia on. */
  telling: number
  tellingWide: number
  /** The others, where three or more stand together, and the longest such run. */
  plain: number
  longestPlain: number
  /** The others at the very start. */
  leadingPlain: number
  privateUse: number
}

const enum High {
  Tifinagh = 0x2d,
  FirstWide = 0x2e,
  Kana = 0x30,
  FirstPrivate = 0xe0,
  LastPrivate = 0xf8,
}

const isBlank = (unit: number): boolean =>
  unit === Byte.Space || unit === Byte.LineFeed || unit === Byte.Return || unit === Byte.Tab

/**
 * How far little-endian leads big-endian: in spaces and line ends, and in all narrow units.
 *
 * Zeros alone mislead: 一, 가 and the ideographic space have one on the "wrong" side. Spaces and line
 * ends do not, since their mirror images are all but unused.
 */
export const leadOfLittleEndian = (sample: Uint8Array): { blanks: number; narrow: number } => {
  const lead = { blanks: 0, narrow: 0 }
  for (let index = 0; index + 1 < sample.length; index += 2) {
    const side = Number(sample[index + 1] === 0) - Number(sample[index] === 0)
    lead.narrow += side
    if (side !== 0 && isBlank(sample[index] | sample[index + 1])) lead.blanks += side
  }
  return lead
}

/** 1 for each byte that UTF-8 text does not have there. */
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

/** `high` is the place of the high byte in each unit. */
export const evidenceFor = (sample: Uint8Array, strays: Uint8Array, high: 0 | 1): Evidence => {
  const found: Evidence = {
    units: 0,
    nulls: 0,
    narrow: 0,
    blanks: 0,
    alphabetic: 0,
    telling: 0,
    tellingWide: 0,
    plain: 0,
    longestPlain: 0,
    leadingPlain: 0,
    privateUse: 0,
  }
  for (let index = 0, run = 0, last = -1; index + 1 < sample.length; index += 2) {
    const block = sample[index + high]
    const unit = (block << 8) | sample[index + 1 - high]
    if (unit === 0) {
      found.nulls++
      continue
    }
    if (block === 0) found.narrow++
    if (block >= High.FirstPrivate && block <= High.LastPrivate) found.privateUse++
    if (isBlank(unit)) found.blanks++
    // Some scripts are made of bytes that text has too, but every second is the same.
    const isTextByte = block === High.Kana || block === High.Tifinagh
    const staysInBlock =
      block === last >> 8 && (block < Byte.Space || (isTextByte && unit !== last))
    if (staysInBlock && isOddControl(block)) found.alphabetic++
    if (strays[index] || strays[index + 1] || staysInBlock) {
      found.units++
      found.telling++
      if (block >= High.FirstWide) found.tellingWide++
      run = 0
    } else if (unit !== last) {
      found.units++
      run++
      if (found.telling === 0) found.leadingPlain++
      if (run >= 3) found.plain += run === 3 ? 3 : 1
      found.longestPlain = Math.max(found.longestPlain, run)
    }
    last = unit
  }
  return found
}

/**
 * Whether part of it is 8-bit text. About a third of Chinese characters are two bytes of ASCII, so
 * a few may stand together, but only among others that are not.
 */
export const hasNarrowPart = ({
  plain,
  longestPlain,
  leadingPlain,
  tellingWide,
}: Evidence): boolean =>
  longestPlain >= 24 ||
  (plain >= 5 && plain > 5 * tellingWide) ||
  (leadingPlain >= 3 && tellingWide === 0)

/** Random bytes may have a space by chance, but a tenth of their units are for private use. */
export const isNoise = ({ units, blanks, privateUse }: Evidence): boolean =>
  20 * privateUse > units && privateUse > blanks
