import type { Like, TextLike, Units } from '../types.js'

export const enum Plane {
  /** The first code point that takes two code units. */
  Astral = 0x10000,
}

export const isHigh = (unit: number): boolean => unit >> 10 === 0xd800 >> 10
export const isLow = (unit: number): boolean => unit >> 10 === 0xdc00 >> 10
export const isSurrogate = (codePoint: number): boolean => codePoint >> 11 === 0xd800 >> 11

export const fromPair = (high: number, low: number): number => (high << 10) + low - 0x35fdc00
export const highOf = (codePoint: number): number => (codePoint >> 10) + 0xd7c0
export const lowOf = (codePoint: number): number => (codePoint & 0x3ff) | 0xdc00

/** How many code units a code point takes. */
export const widthOf = (codePoint: number): number => (codePoint < Plane.Astral ? 1 : 2)

/**
 * `string.charCodeAt(index)`. V8 has many shapes of string, and once a call site has met five it
 * looks the method up for every code unit. For the same reason, loops over a caller's text
 * read its `length` once.
 */
export const codeAt = (string: string, index: number): number => ''.charCodeAt.call(string, index)

/** The unit at an index that is in range. */
export const unitAt = (text: TextLike, index: number): number =>
  typeof text === 'string' ? ''.charCodeAt.call(text, index) : text[index]

/** The unit at an index, or -1 past the end. */
export const peek = (text: TextLike, index: number): number =>
  index < text.length ? unitAt(text, index) : -1

/** The code point that starts at an index that is in range. A lone surrogate stands for itself. */
export const pointAt = (text: TextLike, index: number): number => {
  const unit = unitAt(text, index)
  if (!isHigh(unit) || index + 1 >= text.length) return unit
  const next = unitAt(text, index + 1)
  return isLow(next) ? fromPair(unit, next) : unit
}

/** The code point that ends at an index above 0. */
export const pointBefore = (text: TextLike, index: number): number => {
  const unit = unitAt(text, index - 1)
  if (!isLow(unit) || index < 2) return unit
  const previous = unitAt(text, index - 2)
  return isHigh(previous) ? fromPair(previous, unit) : unit
}

/** Text that the caller knows to be of the kind `T`. */
export const like = <T extends TextLike>(text: TextLike): Like<T> => text as Like<T>

/** The array behind a view, for the host's methods and the kernels. Never written to. */
export const arrayOf = (units: Units): Uint16Array => units as Uint16Array

/** The part between two indices in range: the text itself if that is all, and never a copy. */
export const cut = <T extends TextLike>(text: T, start: number, end: number): Like<T> =>
  (typeof text === 'string'
    ? ''.slice.call(text, start, end)
    : end - start === text.length
      ? text
      : text.subarray(start, end)) as Like<T>
