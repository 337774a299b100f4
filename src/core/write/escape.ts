import { arrayOf, pointAt, widthOf } from '../read/read.js'
import type { Like, TextLike } from '../types.js'
import { finishEdits, splice, startEdits } from './edits.js'

/** Replaces each code point for which `escape` gives a string. */
export const escapePoints = <T extends TextLike>(
  name: string,
  text: T,
  escape: (codePoint: number, index: number) => string | undefined,
): Like<T> => {
  const edits = startEdits(name, text)
  for (let index = 0, next, { length } = text; index < length; index = next) {
    const codePoint = pointAt(text, index)
    next = index + widthOf(codePoint)
    const escaped = escape(codePoint, index)
    if (escaped !== undefined) splice(edits, index, next, escaped)
  }
  return finishEdits(edits)
}

/** The index of the next such unit, given as a one-unit string, or -1. */
export const nextUnit = (text: TextLike, unit: string, from: number): number =>
  typeof text === 'string'
    ? text.indexOf(unit, from)
    : arrayOf(text).indexOf(unit.charCodeAt(0), from)
