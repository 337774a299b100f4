// Finds a line of 8-bit text in a file of UTF-16, as another shell's `>>` leaves it. Read as UTF-16,
// such a line is a run of East Asian characters, and its line feed is half of one more character.
// `high` is the place of the high byte in a code unit.

import { Byte, findByte, isControl, isOddControl, strayBytes } from '../textBytes.js'
import { REACH_BACK, type Search } from './searchStream.js'
import { Block, isTextByteBlock, unitIn } from './utf16Evidence.js'

/** The fewest bytes of a line before CR LF, such as `.env`. Fewer may be a quotation mark before ഊ. */
const SHORTEST_BEFORE_RETURN = 3
/** And before a line feed alone, such as `install`. Fewer may be a dash before a Gujarati letter. */
const SHORTEST_BEFORE_LINE_FEED = 6

// A byte order mark is believed against more than that. There the code units of the line, and of the
// lines before it, are weighed.

/** The weight that shows 8-bit text wherever it stands: a dozen letters in the middle of a file. */
const LINE_WEIGHT = 16
/** For starting where a line of UTF-16 ended, and again for ending the file, as an appended line does. */
const EDGE_WEIGHT = 7
/** Two bytes of UTF-8 text, such as two letters. */
const TEXT_WEIGHT = 3
/** Two letters of a code page for Cyrillic, Greek or the like. A third of Korean looks like that. */
const CODE_PAGE_WEIGHT = 1
/** Bytes that are neither, as most of Chinese and emoji are. */
const STRAY_WEIGHT = -3

const isInWords = (byte: number): boolean => (byte >= 0x61 && byte <= 0x7a) || byte === Byte.Space
/** Most code pages have their letters above 0xA0. */
const isInCodePage = (byte: number): boolean => byte > 0xa0 || byte === Byte.Space

/** A row of dashes or zeros has the high byte of Tifinagh or kana too, but is none of their letters. */
const isKanaOrTifinagh = (block: number, low: number): boolean =>
  isTextByteBlock(block) && low > block

/** Much of Chinese and of punctuation is two bytes of ASCII, but little is two lower-case letters. */
const isChineseOrPunctuation = (block: number, low: number): boolean =>
  (block >= Block.FirstChinese || block === Block.Punctuation) &&
  (block | low) < 0x80 &&
  !(isInWords(block) && isInWords(low))

const weightOf = (unit: number, isStray: boolean): number => {
  const [block, low] = [unit >> 8, unit & 0xff]
  if (isStray) return isInCodePage(block) && isInCodePage(low) ? CODE_PAGE_WEIGHT : STRAY_WEIGHT
  const isUsualInUtf16 =
    isControl(block) || isKanaOrTifinagh(block, low) || isChineseOrPunctuation(block, low)
  return isUsualInUtf16 ? 0 : TEXT_WEIGHT
}

const precedesLine = (unit: number): boolean => unit === Byte.LineFeed || unit === 0xfeff

/** Right after a letter of Latin or another alphabet, real East Asian text is rare. */
const isOfAlphabet = (unit: number): boolean => unit < 0x100 || isOddControl(unit >> 8)

/** The most that the code units weigh, going back from the one at `last` as far as they are 8-bit text. */
const weigh = (bytes: Uint8Array, last: number, high: number): number => {
  const strays = strayBytes(bytes)
  let most = 0
  for (let index = last, weight = 0; index >= 0; index -= 2) {
    const unit = unitIn(bytes, index, high)
    if (precedesLine(unit)) return Math.max(most, weight + EDGE_WEIGHT)
    if (isOfAlphabet(unit)) return Math.max(most, weight + TEXT_WEIGHT)
    weight += weightOf(unit, strays[index] + strays[index + 1] > 0)
    most = Math.max(most, weight)
  }
  return most
}

/** As a high byte, a line feed makes a Gurmukhi or Gujarati letter, and a word has several. */
const isInIndicWord = (bytes: Uint8Array, lineFeed: number): boolean =>
  bytes[lineFeed - 2] === Byte.LineFeed || bytes[lineFeed + 2] === Byte.LineFeed

const MARK_SIZE = 2

/** CR LF in little-endian order is U+0A0D, which is no character. */
const LITTLE_ENDIAN_CR_LF = 0x0a0d

/** Nor is a letter from a to e with a line feed, as at the end of `.DS_Store`. */
const isLetterWithLineFeed = (unit: number): boolean => unit >= 0x0a61 && unit <= 0x0a65

/** What is known of a line feed byte that may end a line of 8-bit text. */
interface Ending {
  readonly hasReturn: boolean
  readonly endsFile: boolean
  /** It follows a CR, or is a high byte. As a low byte it makes common characters, such as 上. */
  readonly isRareInUtf16: boolean
  /** The code unit that it is half of. */
  readonly unit: number
  /** The bytes before the line end, as many as the shortest line has. */
  readonly lastBytes: Uint8Array
}

const hasFullLine = ({ lastBytes }: Ending): boolean => !lastBytes.some(isControl)

/** The last line of a file may be shorter if it follows another line, or may end in a color code. */
const hasShortLastLine = ({ endsFile, lastBytes }: Ending): boolean =>
  endsFile &&
  (lastBytes.includes(Byte.LineFeed) || lastBytes.includes(Byte.Escape)) &&
  !lastBytes.includes(0)

/** Whether a full line that ends like this needs no weighing. */
const isConclusive = ({ isRareInUtf16, unit }: Ending, isMarked: boolean): boolean =>
  (isRareInUtf16 && !isMarked) || unit === LITTLE_ENDIAN_CR_LF

const weightOfEnding = ({ hasReturn, endsFile, isRareInUtf16, unit }: Ending): number => {
  if (isRareInUtf16 && endsFile) return EDGE_WEIGHT
  return hasReturn || isLetterWithLineFeed(unit) ? TEXT_WEIGHT : 0
}

export const narrowLineSearch =
  (high: number, isMarked: boolean): Search =>
  (bytes, start, end, offset) => {
    const unitStartOf = (index: number): number => index - ((offset + index) % 2)

    /** Nothing for a line feed that is plainly part of UTF-16, or has no room for a line before it. */
    const endingAt = (lineFeed: number): Ending | undefined => {
      const hasReturn = bytes[lineFeed - 1] === Byte.Return
      if (!hasReturn && isInIndicWord(bytes, lineFeed)) return undefined
      const unitStart = unitStartOf(lineFeed)
      const endsFile = lineFeed === bytes.length - 1
      const isRareInUtf16 = hasReturn || lineFeed === unitStart + high
      if (!isRareInUtf16 && !endsFile) return undefined

      const lineEnd = hasReturn ? lineFeed - 1 : lineFeed
      const lineStart = lineEnd - (hasReturn ? SHORTEST_BEFORE_RETURN : SHORTEST_BEFORE_LINE_FEED)
      if (offset + lineStart < (isMarked ? MARK_SIZE : 0)) return undefined
      const unit = unitIn(bytes, unitStart, high)
      const lastBytes = bytes.subarray(lineStart, lineEnd)
      return { hasReturn, endsFile, isRareInUtf16, unit, lastBytes }
    }

    const weightBefore = (lineFeed: number): number => {
      const first = Math.max(lineFeed - REACH_BACK, 0)
      return weigh(bytes.subarray(first, lineFeed), unitStartOf(lineFeed) - 2 - first, high)
    }

    const endsLine = (lineFeed: number): boolean => {
      const ending = endingAt(lineFeed)
      if (!ending) return false
      const isFull = hasFullLine(ending)
      if (!isFull && !hasShortLastLine(ending)) return false
      if (isFull && isConclusive(ending, isMarked)) return true
      return weightBefore(lineFeed) + weightOfEnding(ending) >= LINE_WEIGHT
    }
    return findByte(bytes, Byte.LineFeed, endsLine, start, end)
  }
