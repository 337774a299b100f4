import { checkLength, checkText } from '../check/checks.js'
import { codeAt, like } from '../read/read.js'
import type { Like, TextLike, Units } from '../types.js'

/** A copy of a text in the making, with ranges replaced from left to right. */
export interface Edits<T extends TextLike> {
  readonly name: string
  readonly text: T
  /** How much of `text` is behind us. */
  read: number
  written: number
  string: string
  units: Uint16Array | undefined
}

/** Checks the text, too. */
export const startEdits = <T extends TextLike>(name: string, text: T): Edits<T> => ({
  name,
  text: checkText(name, text),
  read: 0,
  written: 0,
  string: '',
  units: undefined,
})

// Apart from `splice`, so that what strings need of it is small enough to be inlined.
const spliceUnits = (
  edits: Edits<TextLike>,
  text: Units,
  start: number,
  insert: string,
  length: number,
): void => {
  let { units, read, written } = edits
  if (!units || units.length < length) {
    const grown = new Uint16Array(2 * length)
    if (units) grown.set(units)
    edits.units = units = grown
  }
  while (read < start) units[written++] = text[read++]
  for (let index = 0; written < length;) units[written++] = codeAt(insert, index++)
}

export const splice = (
  edits: Edits<TextLike>,
  start: number,
  end: number,
  insert: string,
): void => {
  const { text, read } = edits
  const length = checkLength(edits.name, edits.written + start - read + insert.length)
  if (typeof text !== 'string') spliceUnits(edits, text, start, insert, length)
  else
    edits.string = (read < start ? edits.string + text.slice(read, start) : edits.string) + insert
  edits.read = end
  edits.written = length
}

/** The edited text, or the text itself if there was no edit. */
export const finishEdits = <T extends TextLike>(edits: Edits<T>): Like<T> => {
  const { text } = edits
  if (!edits.read && !edits.written) return like(text)
  splice(edits, text.length, text.length, '')
  return like(edits.units ? edits.units.slice(0, edits.written) : edits.string)
}
