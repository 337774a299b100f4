import { checkAttached } from '../check/attached.js'
import { checkLength, checkText } from '../check/checks.js'
import { isUnitArray } from '../check/isUnitArray.js'
import { bufferOver } from '../host/host.js'
import { arrayOf, highOf, like, lowOf, Plane } from '../read/read.js'
import type { Like, TextLike, Units } from '../types.js'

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

/**
 * SpiderMonkey is slow to spread, and takes the view itself faster than a plain array. But
 * JavaScriptCore takes Latin-1 much faster from a plain array.
 */
const stringOfBatch = (units: Units): string => {
  const plain: number[] = []
  for (let index = 0; index < units.length && units[index] <= 0xff; index++)
    plain.push(units[index])
  return String.fromCharCode.apply(
    null,
    plain.length < units.length ? (units as unknown as number[]) : plain,
  )
}

/** `asString` without a Buffer. */
export const stringOfView = (units: Units): string => {
  // V8 has to move a small array off its heap to make a subarray of it, which is slow.
  if (units.length <= Convert.Batch) return stringOfBatch(units)
  let string = ''
  for (let start = 0; start < units.length; start += Convert.Batch)
    string += stringOfBatch(units.subarray(start, start + Convert.Batch))
  return string
}

export const asString = (text: TextLike): string => {
  if (typeof text === 'string') return text
  const buffer = text.length > Convert.Short && bufferOver(arrayOf(text))
  return buffer ? buffer.toString('utf16le') : stringOfView(text)
}

/** Checks a text argument and gives it as a string, which later writes to a view cannot change. */
export const checkedString = (name: string, text: TextLike): string => {
  if (typeof text === 'string') return text
  checkLength(name, checkText(name, text).length)
  return asString(text)
}

/** `String(value)`, but for a view its text. */
export const stringFor = (name: string, value: unknown): string => {
  if (typeof value === 'string') return value
  if (!isUnitArray(value)) return String(value)
  if (checkLength(name, value.length) === 0) checkAttached(name, value)
  return asString(value)
}

/** Writes text to an array that has room for it, and returns the array. */
export const copyInto = (target: Uint16Array, text: TextLike, offset = 0): Uint16Array => {
  if (typeof text !== 'string') target.set(text, offset)
  else {
    const length = text.length
    const buffer = length > Convert.Short && bufferOver(target)
    if (buffer) buffer.write(text, 2 * offset, 'utf16le')
    else
      for (let index = 0; index < length; index++)
        target[offset + index] = ''.charCodeAt.call(text, index)
  }
  return target
}

export const copyOf = (text: TextLike): Uint16Array => copyInto(new Uint16Array(text.length), text)

/** `text` in the kind of `model`. */
export const asKindOf = <T extends TextLike>(model: T, text: TextLike): Like<T> =>
  like(typeof model === 'string' ? asString(text) : typeof text === 'string' ? copyOf(text) : text)
