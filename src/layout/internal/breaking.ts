import { unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { graphemeStep } from '../../segment/internal/graphemeMachine.js'
import { lineStep } from '../../segment/internal/lineScanner.js'
import type { IsWide } from './columns.js'
import { readAsciiWord, readWord, type Word } from './words.js'

export interface Measure {
  readonly width: number
  /** The columns of the indent of a continued line. */
  readonly margin: number
  readonly breakWords: boolean
  readonly isWide: IsWide
}

/** Takes white space out from `start` up to `end`, and may put a line break there, with a hyphen. */
export type Cut = (start: number, end: number, breaks: boolean, showsHyphen: boolean) => void

const SOFT_HYPHEN = 0xad

/** Fills lines greedily, and reports each cut from left to right. */
export const breakLines = (
  plain: TextLike,
  { width, margin, breakWords, isWide }: Measure,
  onCut: Cut,
): void => {
  /** The columns of the line so far, the spaces at its end included, and those that it began with. */
  let columns = 0
  let first = 0
  /** Where its last content ends, and whether it has any. */
  let contentEnd = 0
  let hasContent = false

  const breakBefore = (index: number): void => {
    const showsHyphen =
      hasContent &&
      contentEnd === index &&
      unitAt(plain, index - 1) === SOFT_HYPHEN &&
      columns < width
    onCut(showsHyphen ? index - 1 : contentEnd, index, true, showsHyphen)
    columns = first = margin
    contentEnd = index
    hasContent = false
  }

  const add = (word: Word): void => {
    columns += word.contentWidth + word.spacesWidth
    if (word.contentEnd > word.start) {
      contentEnd = word.contentEnd
      hasContent = true
    }
    if (word.spacesEnd === word.end && word.end < plain.length) return
    // The text's own line ends here. Its last spaces stay, if they fit.
    if (columns > width && contentEnd < word.spacesEnd)
      onCut(contentEnd, word.spacesEnd, false, false)
    columns = first = 0
    contentEnd = word.end
    hasContent = false
  }

  const overflows = (word: Word, extra = 0): boolean =>
    word.contentEnd > word.start && columns + word.contentWidth + extra > width

  const addByGraphemes = (word: Word): void => {
    const piece = { ...word, end: word.start }
    while (piece.end < word.end) {
      readWord(plain, piece, graphemeStep(), isWide)
      if (overflows(piece) && columns > first) breakBefore(piece.start)
      add(piece)
    }
  }

  const word: Word = {
    start: 0,
    contentEnd: 0,
    spacesEnd: 0,
    end: 0,
    contentWidth: 0,
    spacesWidth: 0,
  }
  for (const step = lineStep(); word.end < plain.length;) {
    if (!readAsciiWord(plain, word)) readWord(plain, word, step, isWide)
    // If the line breaks after a soft hyphen, that needs a column too.
    const hyphen = word.end < plain.length && unitAt(plain, word.end - 1) === SOFT_HYPHEN ? 1 : 0
    // Leading spaces stay, unless dropping them lets the word fit.
    const isWorthIt = hasContent || columns >= width || margin + word.contentWidth <= width
    if (overflows(word, hasContent ? hyphen : 0) && columns > first && isWorthIt)
      breakBefore(word.start)
    if (breakWords && overflows(word)) addByGraphemes(word)
    else add(word)
  }
}
