import { pointAt, widthOf } from '../read/read.js'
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
export const nextUnit = (text: TextLike, unit: string, from: number): number => {
  if (typeof text === 'string') return text.indexOf(unit, from)
  // A typed array's own `indexOf` costs V8 as much to call as this takes for 100 code units.
  const code = unit.charCodeAt(0)
  for (let index = from; index < text.length; index++) if (text[index] === code) return index
  return -1
}
