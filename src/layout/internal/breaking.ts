// Decides where the lines of plain text break.

import type { Step } from '../../core/read/pieces.js'
import { unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { graphemeStep } from '../../segment/internal/graphemeMachine.js'
import { stepAroundBars } from './bars.js'
import { graphemeMeter, type IsWide } from './columns.js'
import {
  type Bars,
  endOfAscii,
  isDroppable,
  isHardBreak,
  readAscii,
  readWord,
  type Word,
} from './words.js'

export interface Page {
  readonly width: number
  /** The columns of the indent of a continued line. */
  readonly margin: number
  readonly isWide: IsWide
  /** Whether the text's own lines lose the spaces at their start and end. */
  readonly trim: boolean
}

/** Is told of each decision, from left to right. */
export interface LineWriter {
  /** Puts `by` in place of whitespace or a soft hyphen. */
  replace(start: number, end: number, by: string): void
  /** Starts a new line. */
  breakAt(index: number): void
  /** Passes one of the text's own line ends. */
  passLineEnd(start: number, end: number): void
}

const SOFT_HYPHEN = 0xad

/** Fills each line to its last column, as a terminal does. */
export const breakAnywhere = (
  plain: TextLike,
  { width, margin, isWide }: Page,
  writer: LineWriter,
): void => {
  const step = graphemeStep()
  const measure = graphemeMeter()
  for (let start = 0, end, columns = 0, { length } = plain; start < length; start = end) {
    end = step(plain, start, length)
    const size = measure(plain, start, end, isWide)
    if (isHardBreak(unitAt(plain, start))) {
      writer.passLineEnd(start, end)
      columns = 0
    } else if (size > 0 && columns > 0 && columns + size > width) {
      writer.breakAt(start)
      columns = margin
    }
    columns += size
  }
}

/**
 * Fills lines greedily with the words of the first step. A word that is wider than a line is taken
 * apart by the next step, if there is one, and so on.
 */
export const breakBetweenWords = (
  plain: TextLike,
  { width, margin, isWide, trim }: Page,
  plainSteps: readonly Step[],
  bars: Bars,
  writer: LineWriter,
): void => {
  const { length } = plain
  const stepGrapheme = graphemeStep()
  const steps = bars
    ? plainSteps.map(step => (step === stepGrapheme ? step : stepAroundBars(step, bars)))
    : plainSteps
  /** The columns of the line so far, the spaces at its end included, and those that it began with. */
  let columns = 0
  let first = 0
  /** Where its last content ends, and whether it has any. */
  let contentEnd = 0
  let hasContent = false

  const endsInSoftHyphen = (end: number): boolean =>
    end < length && unitAt(plain, end - 1) === SOFT_HYPHEN

  /** Breaks the line before an index, or drops its spaces if it holds nothing else. */
  const makeRoomAt = (index: number): void => {
    if (hasContent) {
      if (contentEnd === index && endsInSoftHyphen(index) && columns < width)
        writer.replace(index - 1, index, '-')
      writer.breakAt(contentEnd)
      first = margin
    }
    writer.replace(contentEnd, index, '')
    columns = first
    contentEnd = index
    hasContent = false
  }

  const add = (word: Word): void => {
    columns += word.contentWidth + word.spacesWidth
    if (word.contentEnd > word.start) {
      contentEnd = word.contentEnd
      hasContent = true
    }
    if (word.spacesEnd === word.end && word.end < length) return
    // The text's own line ends here. Its last spaces stay, if they fit.
    if (trim || columns > width) writer.replace(contentEnd, word.spacesEnd, '')
    if (word.spacesEnd < word.end) writer.passLineEnd(word.spacesEnd, word.end)
    columns = first = 0
    contentEnd = word.end
    hasContent = false
  }

  const overflows = (word: Word, extra: number): boolean =>
    word.contentEnd > word.start && columns + word.contentWidth + extra > width

  /** With `trim`, takes a space that follows a word by itself, so that no line begins with it. */
  const takesSpace = (word: Word): boolean => {
    if (!trim || !isDroppable(plain, word.end, stepGrapheme(plain, word.end, length))) return false
    readWord(plain, word, stepGrapheme, length, isWide, bars)
    if (hasContent) add(word)
    else {
      writer.replace(word.start, word.end, '')
      contentEnd = word.end
    }
    return true
  }

  const addInPieces = (word: Word, level: number): void => {
    const piece = { ...word, end: word.start }
    while (piece.end < word.end) {
      if (takesSpace(piece)) continue
      readWord(plain, piece, steps[level], word.end, isWide, bars)
      place(piece, level)
    }
  }

  const place = (word: Word, level: number): void => {
    const isGrapheme = steps[level] === stepGrapheme
    // If the line breaks after a soft hyphen, that needs a column too.
    const hyphen = hasContent && !isGrapheme && endsInSoftHyphen(word.end) ? 1 : 0
    if (!overflows(word, hyphen)) return add(word)

    const fitsAlone = (hasContent ? margin : first) + word.contentWidth <= width
    const finer = fitsAlone ? undefined : steps[level + 1]
    // Pieces with breaks of their own go on in this line. Graphemes start a new one.
    if (finer && finer !== stepGrapheme) return addInPieces(word, level + 1)
    // Leading spaces stay if dropping them would not help.
    const helps = hasContent || fitsAlone || isGrapheme || columns >= width
    if (helps && columns > first) makeRoomAt(word.start)
    if (finer) addInPieces(word, level + 1)
    else add(word)
  }

  const word: Word = {
    start: 0,
    contentEnd: 0,
    spacesEnd: 0,
    end: 0,
    contentWidth: 0,
    spacesWidth: 0,
  }
  for (let asciiEnd = 0; word.end < length;) {
    if (takesSpace(word)) continue
    // The fast path is tried once on each stretch of ASCII that fits, so that it stays linear.
    if (word.end >= asciiEnd) {
      asciiEnd = endOfAscii(plain, word.end, Math.min(word.end + width - columns, length), bars)
      if (asciiEnd > word.end && readAscii(plain, word, asciiEnd)) {
        add(word)
        continue
      }
    }
    readWord(plain, word, steps[0], length, isWide, bars)
    place(word, 0)
  }
}
