// What bytes look like when they are read as UTF-16. Throughout, `high` is the place of the high
// byte in a code unit: 1 for little-endian and 0 for big-endian.

import { isAsciiLetter } from '../../../../core/read/digits.js'
import { Byte, countBytes, isControl, isOddControl } from '../textBytes.js'

/** High bytes of code units. */
export const enum Block {
  Punctuation = 0x20,
  Tifinagh = 0x2d,
  FirstEastAsian = 0x2e,
  Kana = 0x30,
  FirstChinese = 0x4e,
  FirstPrivate = 0xe0,
  LastPrivate = 0xf8,
}

export const unitIn = (bytes: Uint8Array, index: number, high: number): number =>
  (bytes[index + high] << 8) | bytes[index + 1 - high]

const isWhitespace = (unit: number): boolean =>
  unit === Byte.Space || unit === Byte.LineFeed || unit === Byte.Return || unit === Byte.Tab

const isPrivateUse = (unit: number): boolean =>
  unit >> 8 >= Block.FirstPrivate && unit >> 8 <= Block.LastPrivate

/** These scripts are made of bytes that 8-bit text has too. */
export const isTextByteBlock = (block: number): boolean =>
  block === Block.Kana || block === Block.Tifinagh

/** In a word of such a script or of an alphabet, every second byte is the same. */
const staysInBlock = (unit: number, previous: number): boolean => {
  const block = unit >> 8
  return (
    block === previous >> 8 && (isControl(block) || (isTextByteBlock(block) && unit !== previous))
  )
}

/** Fewer code units than this that could be 8-bit text are no run: they may be a Chinese name. */
const SHORTEST_RUN = 3

/** Counts of code units. */
export const evidenceFor = (sample: Uint8Array, strays: Uint8Array, high: number) => {
  const count = {
    nulls: 0,
    /** Below U+0100, and the whitespace among those. */
    latin: 0,
    whitespace: 0,
    /** In a word of Greek, Cyrillic or another alphabet whose high byte is an odd control. */
    alphabetic: 0,
    privateUse: 0,
    /** Not 8-bit text, and the East Asian ones among those. */
    wide: 0,
    eastAsian: 0,
    /** Possibly 8-bit text, where a repeated code unit counts once, and those of them in runs. */
    narrow: 0,
    inRuns: 0,
    longestRun: 0,
    opensWithRun: false,
  }
  for (let index = 0, run = 0, previous = -1; index + 1 < sample.length; index += 2) {
    const unit = unitIn(sample, index, high)
    if (unit === 0) {
      count.nulls++
      continue
    }
    const block = unit >> 8
    const isInWord = staysInBlock(unit, previous)
    if (block === 0) count.latin++
    if (isWhitespace(unit)) count.whitespace++
    if (isPrivateUse(unit)) count.privateUse++
    if (isInWord && isOddControl(block)) count.alphabetic++
    if (isInWord || strays[index] || strays[index + 1]) {
      count.wide++
      if (block >= Block.FirstEastAsian) count.eastAsian++
      run = 0
    } else if (unit !== previous) {
      count.narrow++
      run++
      if (run >= SHORTEST_RUN) {
        count.inRuns += run === SHORTEST_RUN ? run : 1
        count.longestRun = Math.max(count.longestRun, run)
        count.opensWithRun ||= count.wide === 0
      }
    }
    previous = unit
  }
  return count
}

type Evidence = ReturnType<typeof evidenceFor>

/** Spaces between two letters, which 8-bit text is full of and UTF-16 has only by chance. */
const wordGapsIn = (sample: Uint8Array): number =>
  countBytes(
    sample,
    (byte, index) =>
      byte === Byte.Space && isAsciiLetter(sample[index - 1]) && isAsciiLetter(sample[index + 1]),
  )

/** UTF-16 with no whitespace, such as one word or a key, must be more Latin than this. */
const LATIN_SHARE = 1 / 2
/** This share must be unlike 8-bit text, so that UTF-8 with a NUL beside a line end stays UTF-8. */
const WIDE_SHARE = 1 / 3
/** Tables of numbers are full of U+0000. Text has no more than this for each Latin code unit. */
const NULL_SHARE = 1 / 4
/** Compressed data may have a space by chance, but twice this share of it is for private use. */
const PRIVATE_SHARE = 1 / 20

export const isUtf16 = (
  sample: Uint8Array,
  count: Evidence,
  leadsInWhitespace: boolean,
): boolean => {
  const { wide, narrow, latin, whitespace, privateUse } = count
  const looksLikeText =
    latin > LATIN_SHARE * Math.ceil(sample.length / 2) ||
    (leadsInWhitespace && whitespace > wordGapsIn(sample))
  // One code unit among others shows nothing: it may be `ok\n` and a NUL.
  const isWide = wide >= WIDE_SHARE * (wide + narrow) && (wide > 1 || narrow === 0)
  const isNoise = privateUse > PRIVATE_SHARE * (wide + narrow) && privateUse > whitespace
  return looksLikeText && isWide && !isNoise && count.nulls <= NULL_SHARE * latin
}

/** A run this long is 8-bit text even in a Chinese file, as when a log line was appended to it. */
const LONG_RUN = 24
/** Shorter runs are 8-bit text from this many code units in all, and for each East Asian one. */
const RUNS_PER_EAST_ASIAN = 5

/** Whether part of what is mostly UTF-16 is 8-bit text, with or without a line end. */
export const hasNarrowPart = ({ inRuns, longestRun, opensWithRun, eastAsian }: Evidence): boolean =>
  longestRun >= LONG_RUN ||
  (inRuns >= RUNS_PER_EAST_ASIAN && inRuns > RUNS_PER_EAST_ASIAN * eastAsian) ||
  // PowerShell has appended to a short file.
  (opensWithRun && eastAsian === 0)

/** A word of Greek or Cyrillic in UTF-16 has no zero byte, but at least this share of it is alphabetic. */
const ALPHABET_SHARE = 1 / 3

export const isAlphabetic = ({ alphabetic, wide, narrow }: Evidence): boolean =>
  // The first letter follows no other, and so is never counted.
  alphabetic > 0 && alphabetic >= ALPHABET_SHARE * (wide + narrow - 1)
