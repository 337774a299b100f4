// The two stages of reading lines from chunks: cut the chunks anew at line ends, then split each.

import { checkLength } from '../../core/check/checks.js'
import type { Transducer } from '../../core/read/chunks.js'
import { flatten } from '../../core/read/flatten.js'
import { type Step, walk } from '../../core/read/pieces.js'
import { cut, peek, unitAt } from '../../core/read/read.js'
import { isLineEnd } from '../../core/read/space.js'
import { transduceText } from '../../core/read/textChunks.js'
import type { IterableLike, Like, TextLike } from '../../core/types.js'
import { concatenate } from '../../core/write/concatenate.js'
import { copyOf } from '../../core/write/convert.js'

const enum Unit {
  LineFeed = 0x0a,
  Return = 0x0d,
}

const LINE_ENDS = ['\n', '\r', '\u2028', '\u2029']

/** Gives text that has only whole lines, each with its line end. It never shares a chunk's memory. */
const wholeLines = <T extends TextLike>(
  name: string,
  unicodeEnds: boolean,
): Transducer<T, Like<T>> => {
  /** The unfinished line. Its pieces are joined only once, so a long one stays linear. */
  let held: TextLike[] = []
  let heldLength = 0
  /** A CR ends its line at once, so that a live stream need not wait. The LF after it is dropped. */
  let followsReturn = false
  let latest: T

  const release = (last: TextLike): Like<T> => {
    held.push(last)
    const text = concatenate(name, latest, held)
    held = []
    heldLength = 0
    return text
  }

  const hold = (piece: TextLike): void => {
    heldLength = checkLength(name, heldLength + piece.length)
    // The producer may refill a view as soon as we have returned.
    held.push(typeof piece === 'string' ? piece : copyOf(piece))
  }

  return {
    push: chunk => {
      const { length } = chunk
      if (length === 0) return undefined
      latest = chunk
      const start = followsReturn && unitAt(chunk, 0) === Unit.LineFeed ? 1 : 0
      followsReturn = unitAt(chunk, length - 1) === Unit.Return
      let end = length
      while (end > start && !isLineEnd(unitAt(chunk, end - 1), unicodeEnds)) end--
      const finished = end > start ? release(cut(chunk, start, end)) : undefined
      if (end < length) hold(cut(chunk, end, length))
      return finished
    },
    end: () => (heldLength > 0 ? release('\n') : undefined),
  }
}

/** The lines of text that ends in a line end. The host's search is much quicker than a loop. */
const linesIn = <T extends TextLike>(text: T, lineEnds: readonly string[]): Iterable<Like<T>> => {
  const find = (lineEnd: string, start: number): number => {
    const index =
      typeof text === 'string'
        ? text.indexOf(lineEnd, start)
        : text.indexOf(lineEnd.charCodeAt(0), start)
    return index < 0 ? text.length : index
  }
  /** Where each sort of line end comes next. */
  const upcoming = lineEnds.map(lineEnd => find(lineEnd, 0))
  let end = 0
  const step: Step = (_, start, length) => {
    end = length
    for (let sort = 0; sort < upcoming.length; sort++) {
      if (upcoming[sort] < start) upcoming[sort] = find(lineEnds[sort], start)
      end = Math.min(end, upcoming[sort])
    }
    const isPair = unitAt(text, end) === Unit.Return && peek(text, end + 1) === Unit.LineFeed
    return end + (isPair ? 2 : 1)
  }
  return walk(text, step, (_, start) => cut(text, start, end))
}

/** The caller knows which kind of text a `Line` is. */
export const streamLines = <Source, Line>(
  name: string,
  chunks: Source,
  unicodeEnds: boolean,
): IterableLike<Source, Line> => {
  const lineEnds = LINE_ENDS.filter(lineEnd => isLineEnd(lineEnd.charCodeAt(0), unicodeEnds))
  const texts: Iterable<TextLike> | AsyncIterable<TextLike> = transduceText(name, chunks, () =>
    wholeLines<TextLike>(name, unicodeEnds),
  )
  return flatten(texts, text => linesIn(text, lineEnds)) as IterableLike<Source, Line>
}
