import type { TextLike } from '../types.js'
import { checkAttached } from './attached.js'
import { isUnitArray } from './isUnitArray.js'

export const enum Limit {
  /** V8's longest string, 2^29 - 24. It holds for views and on every engine, so results agree. */
  Length = 536870888,
  /** V8 aborts the process past 112 million items in an array, or 40 million views in its heap. */
  Pieces = 25_000_000,
}

/** The class of a built-in object, also for one from another realm. */
export const tagOf = (value: unknown): string => ({}).toString.call(value).slice(8, -1)

export const wrongType = (name: string, expected: string, value: unknown): TypeError =>
  new TypeError(
    `${name}: expected ${expected}, got ${typeof value === 'object' ? value && tagOf(value) : typeof value}`,
  )

export const outOfRange = (name: string, expected: string, value: string | number): RangeError =>
  new RangeError(
    `${name}: expected ${expected}, got ${typeof value === 'string' ? JSON.stringify(value) : value}`,
  )

export const isText = (value: unknown): value is TextLike =>
  typeof value === 'string' || isUnitArray(value)

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null

/** Binary data, whose string would be a list of numbers. A view is text. */
export const isBytes = (value: unknown): value is ArrayBufferView | ArrayBufferLike =>
  isObject(value) &&
  (ArrayBuffer.isView(value) ? !isUnitArray(value) : /ArrayBuffer$/.test(tagOf(value)))

/** `checkText` for the few functions that answer for a view that has lost its buffer. */
export const checkKind = (name: string, text: TextLike): TextLike =>
  isUnitArray(text) ? text : checkText(name, text)

export const checkText = <T extends TextLike>(name: string, text: T): T => {
  if (typeof text === 'string') return text
  if (!isUnitArray(text)) throw wrongType(name, 'a string or Uint16Array', text)
  if (text.length === 0) checkAttached(name, text)
  return text
}

export const checkNumber = (name: string, value: number): number => {
  if (typeof value === 'number') return value
  throw wrongType(name, 'a number', value)
}

export const checkString = (name: string, value: string): string => {
  if (typeof value === 'string') return value
  throw wrongType(name, 'a string', value)
}

/** ECMA-262's ToIntegerOrInfinity, for numbers only. */
export const checkInteger = (name: string, value: number): number =>
  Math.trunc(checkNumber(name, value)) || 0

export const checkWithin = (
  name: string,
  what: string,
  value: number,
  min: number,
  max: number,
): number => {
  if (Math.floor(checkNumber(name, value)) === value && value >= min && value <= max) return value
  throw outOfRange(name, `${what} from ${min} to ${max}`, value)
}

export const checkCodePoint = (name: string, value: number): number =>
  checkWithin(name, 'a code point', value, 0, 0x10ffff)

/** The position of `value` among the choices. */
export const checkChoice = (name: string, value: string, choices: readonly string[]): number => {
  const position = choices.indexOf(checkString(name, value))
  if (position < 0) throw outOfRange(name, `one of ${choices.join(', ')}`, value)
  return position
}

export const checkLength = (name: string, length: number): number => {
  if (length > Limit.Length)
    throw new RangeError(`${name}: result longer than 2^29 - 24 code units`)
  return length
}

export const checkPieces = (name: string, count: number): void => {
  if (count > Limit.Pieces) throw new RangeError(`${name}: more than ${Limit.Pieces} pieces`)
}
