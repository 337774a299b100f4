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
const enum WidthRole {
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

/** The roles of the first two planes are cached. */
const CACHE_SIZE = 0x20000

/** The grapheme classes from `SpacingMark` on are the marks, the joiner and the controls. */
const isMarkOrControl = (value: Grapheme): boolean => value >= Grapheme.SpacingMark

const learnRole = (codePoint: number): WidthRole => {
  const width = valueAt(widths, codePoint)
  if (width !== Width.ByClass)
    return width === Width.Wide
      ? WidthRole.Wide
      : width === Width.Spacing
        ? WidthRole.Spacing
        : WidthRole.Invisible
  if (codePoint === 0xfe0f || codePoint === 0x20e3) return WidthRole.Presenter
  const value = graphemeClass(codePoint)
  if (isMarkOrControl(value))
    return value === Grapheme.SpacingMark ? WidthRole.Spacing : WidthRole.Invisible
  const isKeycapBase = codePoint === 0x23 || codePoint === 0x2a || digitValue(codePoint) < 10
  return value === Grapheme.Pictographic || isKeycapBase ? WidthRole.Pictograph : WidthRole.Narrow
}

// A closure, so that its array is a constant to the compiler.
const createMeter = () => {
  const roles = new Uint8Array(CACHE_SIZE)
  const roleOf = (codePoint: number): WidthRole =>
    codePoint < CACHE_SIZE ? (roles[codePoint] ||= learnRole(codePoint)) : learnRole(codePoint)

  /** The first visible character gives the width, and then only marks and emoji add to it. */
  return (text: TextLike, start: number, end: number, isWide: IsWide): number => {
    let columns = 0
    let base = WidthRole.Unknown
    for (let index = start, codePoint; index < end; index += widthOf(codePoint)) {
      codePoint = pointAt(text, index)
      const role = roleOf(codePoint)
      if (role === WidthRole.Invisible) continue
      if (role === WidthRole.Spacing) columns++
      else if (columns > 0) {
        if (base === WidthRole.Pictograph && columns === 1 && role !== WidthRole.Narrow) columns = 2
      } else if (role !== WidthRole.Presenter) {
        base = role
        columns = role === WidthRole.Wide || isWide?.(codePoint) ? 2 : 1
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
    if (codeAt(string, end) !== 0x1b) return -1
    start = endOfEscape(string, end)
  }
}

/** Whether text is one short line of ASCII, as most cells and labels are. `false` proves nothing. */
export const surelyFits = (text: TextLike, width: number): boolean =>
  typeof text === 'string' && text.length <= width && columnsOfAscii(text) >= 0

/** The columns of any text. Checks it, too. */
export const widthOfText = (name: string, text: TextLike, isWide: IsWide): number => {
  const columns = typeof text === 'string' ? columnsOfAscii(text) : -1
  return columns < 0 ? columnsOf(withoutEscapes(name, text), isWide) : columns
}
