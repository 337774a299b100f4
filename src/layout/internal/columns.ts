import { digitValue } from '../../core/read/digits.js'
import { codeAt, pointAt, widthOf } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { graphemeStep } from '../../segment/internal/graphemeMachine.js'
import { graphemeClass } from '../../segment/internal/graphemeRules.js'
import { Grapheme } from '../../segment/tables/graphemeBreak.js'
import { valueAt } from '../../trie/valueAt.js'
import { Width, widths } from '../tables/widths.js'
import { endOfEscape, withoutEscapes } from './escapes.js'

/** Whether a code point that would be narrow counts as wide. */
export type IsWide = ((codePoint: number) => boolean) | undefined

/** What a code point does to the width of its grapheme. */
const enum Kind {
  Unknown,
  Invisible,
  Narrow,
  Wide,
  /** A mark that takes a column of its own. */
  Spacing,
  /** Narrow as text, and wide as an emoji. */
  Pictograph,
  /** Asks for the emoji of what it follows: the variation selector and the keycap. */
  Presenter,
}

const enum Cache {
  Size = 0x20000,
}

const learnKind = (codePoint: number): Kind => {
  const width = valueAt(widths, codePoint)
  if (width !== Width.ByClass)
    return width === Width.Wide
      ? Kind.Wide
      : width === Width.Spacing
        ? Kind.Spacing
        : Kind.Invisible
  if (codePoint === 0xfe0f || codePoint === 0x20e3) return Kind.Presenter
  const value = graphemeClass(codePoint)
  if (value >= Grapheme.SpacingMark)
    return value === Grapheme.SpacingMark ? Kind.Spacing : Kind.Invisible
  const isKeycapBase = codePoint === 0x23 || codePoint === 0x2a || digitValue(codePoint) < 10
  return value === Grapheme.Pictographic || isKeycapBase ? Kind.Pictograph : Kind.Narrow
}

// A closure, so that its array is a constant to the compiler.
const createMeter = () => {
  const kinds = new Uint8Array(Cache.Size)
  const kindOf = (codePoint: number): Kind =>
    codePoint < Cache.Size ? (kinds[codePoint] ||= learnKind(codePoint)) : learnKind(codePoint)

  /** The first visible character gives the width, and then only marks and emoji add to it. */
  return (text: TextLike, start: number, end: number, isWide: IsWide): number => {
    let columns = 0
    let base = Kind.Unknown
    for (let index = start, codePoint; index < end; index += widthOf(codePoint)) {
      codePoint = pointAt(text, index)
      const kind = kindOf(codePoint)
      if (kind === Kind.Invisible) continue
      if (kind === Kind.Spacing) columns++
      else if (columns > 0) {
        if (base === Kind.Pictograph && columns === 1 && kind !== Kind.Narrow) columns = 2
      } else if (kind !== Kind.Presenter) {
        base = kind
        columns = kind === Kind.Wide || isWide?.(codePoint) ? 2 : 1
      }
    }
    return columns
  }
}

let meter: ReturnType<typeof createMeter> | undefined

/** Gives the function that measures the grapheme between two indices. */
export const graphemeMeter = (): ReturnType<typeof createMeter> => (meter ??= createMeter())

/** The columns of text that has no escapes. */
export const columnsOf = (text: TextLike, isWide: IsWide): number => {
  const { length } = text
  const step = graphemeStep()
  const measure = graphemeMeter()
  let columns = 0
  for (let start = 0, end; start < length; start = end) {
    end = step(text, start, length)
    columns += measure(text, start, end, isWide)
  }
  return columns
}

const PRINTABLE = /[ -~]*/y

/** The columns of printable ASCII and escapes, or -1 if there is anything else. */
const columnsOfAscii = (string: string): number => {
  for (let start = 0, columns = 0; ;) {
    PRINTABLE.lastIndex = start
    PRINTABLE.test(string)
    const end = PRINTABLE.lastIndex
    columns += end - start
    if (end === string.length) return columns
    start = codeAt(string, end) === 0x1b ? endOfEscape(string, end) : 0
    if (start === 0) return -1
  }
}

/** The columns of any text. Checks it, too. */
export const widthOfText = (name: string, text: TextLike, isWide: IsWide): number => {
  const columns = typeof text === 'string' ? columnsOfAscii(text) : -1
  return columns < 0 ? columnsOf(withoutEscapes(name, text), isWide) : columns
}
