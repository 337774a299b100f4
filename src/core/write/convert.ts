import { checkLength, checkText } from '../check/checks.js'
import { bufferOver } from '../host/host.js'
import { arrayOf, codeAt, highOf, like, lowOf, Plane } from '../read/read.js'
import type { Like, TextLike } from '../types.js'

export const enum Convert {
  /** Up to this length, wrapping the memory in a Buffer costs more than it saves. */
  Short = 64,
  /** How many units go into one argument list. */
  Batch = 4096,
}

export const stringOfPoint = (codePoint: number): string =>
  codePoint < Plane.Astral
    ? String.fromCharCode(codePoint)
    : String.fromCharCode(highOf(codePoint), lowOf(codePoint))

export const asString = (text: TextLike): string => {
  if (typeof text === 'string') return text
  const buffer = text.length > Convert.Short && bufferOver(arrayOf(text))
  if (buffer) return buffer.toString('utf16le')
  let string = ''
  // Spreading a typed array costs 7 ns a unit; copying it to a plain one and spreading that, 5.
  for (let start = 0; start < text.length;) {
    const batch = Array<number>(Math.min(text.length - start, Convert.Batch))
    for (let index = 0; index < batch.length;) batch[index++] = text[start++]
    string += String.fromCharCode(...batch)
  }
  return string
}

/** Checks a text argument and gives it as a string, which later writes to a view cannot change. */
export const checkedString = (name: string, text: TextLike): string => {
  if (typeof text === 'string') return text
  checkLength(name, checkText(name, text).length)
  return asString(text)
}

/** Writes text to an array that has room for it, and returns the array. */
export const copyInto = (target: Uint16Array, text: TextLike, offset = 0): Uint16Array => {
  if (typeof text !== 'string') target.set(text, offset)
  else {
    const length = text.length
    const buffer = length > Convert.Short && bufferOver(target)
    if (buffer) buffer.write(text, 2 * offset, 'utf16le')
    else for (let index = 0; index < length; index++) target[offset + index] = codeAt(text, index)
  }
  return target
}

export const copyOf = (text: TextLike): Uint16Array => copyInto(new Uint16Array(text.length), text)

/** `text` in the kind of `model`. */
export const asKindOf = <T extends TextLike>(model: T, text: TextLike): Like<T> =>
  like(typeof model === 'string' ? asString(text) : typeof text === 'string' ? copyOf(text) : text)
