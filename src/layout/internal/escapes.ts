// The escape sequences of ECMA-48. One that never ends is none, and its text stays.

import { peek, unitAt } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'

const enum Unit {
  Bell = 0x07,
  Escape = 0x1b,
  Backslash = 0x5c,
  /** From the letter after ESC to the single control that stands for both. */
  Control = 0x40,
  Csi = 0x9b,
  Terminator = 0x9c,
  Osc = 0x9d,
}

/** OSC, and DCS, SOS, PM and APC, which carry images and the like. */
const STRINGS = [Unit.Osc, 0x90, 0x98, 0x9e, 0x9f]

const skipRange = (text: TextLike, index: number, lowest: number, highest: number): number => {
  for (let unit = peek(text, index); unit >= lowest && unit <= highest; unit = peek(text, index))
    index++
  return index
}

/** The end of intermediate units and a final one, which is `lowest` or above; or 0. */
const endOfFinal = (text: TextLike, start: number, lowest: number): number => {
  const index = skipRange(text, start, 0x20, 0x2f)
  const unit = peek(text, index)
  return unit >= lowest && unit < 0x7f ? index + 1 : 0
}

/** A string runs to the next control, which must be its terminator. */
const endOfString = (text: TextLike, index: number): number => {
  let unit = peek(text, index)
  while (unit >= 0x20 && (unit < 0x80 || unit >= 0xa0)) unit = peek(text, ++index)
  if (unit === Unit.Bell || unit === Unit.Terminator) return index + 1
  return unit === Unit.Escape && peek(text, index + 1) === Unit.Backslash ? index + 2 : 0
}

/** The end of the escape that begins at an index, or 0. */
export const endOfEscape = (text: TextLike, start: number): number => {
  const isLong = unitAt(text, start) === Unit.Escape
  const body = start + (isLong ? 2 : 1)
  const control = peek(text, body - 1) + (isLong ? Unit.Control : 0)
  if (control === Unit.Csi) return endOfFinal(text, skipRange(text, body, 0x30, 0x3f), 0x40)
  if (STRINGS.indexOf(control) >= 0) return endOfString(text, body)
  return endOfFinal(text, start + 1, 0x30)
}

const INTRODUCER = /[\x1b\x9b\x9d]/g

const nextIntroducer = (text: TextLike, index: number): number => {
  if (typeof text === 'string') {
    INTRODUCER.lastIndex = index
    return INTRODUCER.test(text) ? INTRODUCER.lastIndex - 1 : -1
  }
  for (; index < text.length; index++)
    if (text[index] === Unit.Escape || text[index] === Unit.Csi || text[index] === Unit.Osc)
      return index
  return -1
}

export const eachEscape = (text: TextLike, visit: (start: number, end: number) => void): void => {
  for (
    let start = nextIntroducer(text, 0), end;
    start >= 0;
    start = nextIntroducer(text, end || start + 1)
  ) {
    end = endOfEscape(text, start)
    if (end) visit(start, end)
  }
}

export const withoutEscapes = <T extends TextLike>(name: string, text: T): Like<T> => {
  const edits = startEdits(name, text)
  eachEscape(text, (start, end) => splice(edits, start, end, ''))
  return finishEdits(edits)
}
