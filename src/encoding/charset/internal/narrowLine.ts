// Finds a line of 8-bit text in a file of UTF-16, as another shell's `>>` leaves it. Read as UTF-16,
// such a line is a run of East Asian characters, and its line feed is half of one more character.
// `high` is the place of the high byte in a code unit.

import { REACH_BACK, type Search } from './search.js'
import { Byte, findByte, isControl, isOddControl, strayBytes } from './textBytes.js'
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

const weightOf = (unit: number, isStray: boolean): number => {
  const [block, low] = [unit >> 8, unit & 0xff]
  if (isStray) return isInCodePage(block) && isInCodePage(low) ? CODE_PAGE_WEIGHT : STRAY_WEIGHT
  // A row of dashes or zeros has the high byte of Tifinagh or kana, but is none of their letters.
  if (isControl(block) || (isTextByteBlock(block) && low > block)) return 0
  // Much of Chinese and of punctuation is two bytes of ASCII, but little is two lower-case letters.
  const isCommon =
    (block >= Block.FirstChinese || block === Block.Punctuation) && (block | low) < 0x80
  return isCommon && !(isInWords(block) && isInWords(low)) ? 0 : TEXT_WEIGHT
}

/** The most that the code units weigh, going back from the one at `last` as far as they are 8-bit text. */
const weigh = (bytes: Uint8Array, last: number, high: number): number => {
  const strays = strayBytes(bytes)
  let most = 0
  for (let index = last, weight = 0; index >= 0; index -= 2) {
    const unit = unitIn(bytes, index, high)
    if (unit === Byte.LineFeed || unit === 0xfeff) return Math.max(most, weight + EDGE_WEIGHT)
    // Right after a letter of Latin or another alphabet, real East Asian text is rare.
    if (unit < 0x100 || isOddControl(unit >> 8)) return Math.max(most, weight + TEXT_WEIGHT)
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

export const narrowLineSearch =
  (high: number, isMarked: boolean): Search =>
  (bytes, start, end, offset) => {
    const endsLine = (lineFeed: number): boolean => {
      const hasReturn = bytes[lineFeed - 1] === Byte.Return
      if (!hasReturn && isInIndicWord(bytes, lineFeed)) return false
      const unitStart = lineFeed - ((offset + lineFeed) % 2)
      const endsFile = lineFeed === bytes.length - 1
      // As a low byte, a line feed makes common characters such as 上, which count only at the end.
      const isLikely = hasReturn || lineFeed === unitStart + high
      if (!isLikely && !endsFile) return false

      const lineEnd = hasReturn ? lineFeed - 1 : lineFeed
      const lineStart = lineEnd - (hasReturn ? SHORTEST_BEFORE_RETURN : SHORTEST_BEFORE_LINE_FEED)
      if (offset + lineStart < (isMarked ? MARK_SIZE : 0)) return false
      const lastBytes = bytes.subarray(lineStart, lineEnd)
      const lastUnit = unitIn(bytes, unitStart, high)
      if (lastBytes.some(isControl)) {
        // The last line of a file may be shorter if it follows another line, or may end in a color code.
        const isText = lastBytes.includes(Byte.LineFeed) || lastBytes.includes(Byte.Escape)
        if (!endsFile || !isText || lastBytes.includes(0)) return false
      } else if (isLikely && !isMarked) return true
      else if (lastUnit === LITTLE_ENDIAN_CR_LF) return true

      const first = Math.max(lineFeed - REACH_BACK, 0)
      const weight = weigh(bytes.subarray(first, lineFeed), unitStart - 2 - first, high)
      const endsAsText = hasReturn || isLetterWithLineFeed(lastUnit)
      const ending = isLikely && endsFile ? EDGE_WEIGHT : endsAsText ? TEXT_WEIGHT : 0
      return weight + ending >= LINE_WEIGHT
    }
    return findByte(bytes, Byte.LineFeed, endsLine, start, end)
  }
