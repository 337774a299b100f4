import { stringOfPoint } from '../../../core/write/convert.js'

/** The characters of the bytes 0x80 to 0x9F. Every other byte is the code point of its value. */
const WINDOWS_C1 =
  '\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f' +
  '\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178'

/** Reads 0x80 to 0x9F as windows-1252 does, and leaves any other number. */
export const fromWindows1252 = (number: number): number =>
  number >= 0x80 && number < 0xa0 ? WINDOWS_C1.charCodeAt(number - 0x80) : number

/** The byte for a code point, or -1. */
export const toWindows1252 = (codePoint: number): number => {
  if (codePoint < 0x80 || (codePoint >= 0xa0 && codePoint <= 0xff)) return codePoint
  const place = WINDOWS_C1.indexOf(stringOfPoint(codePoint))
  return place < 0 ? -1 : 0x80 + place
}

/** ASCII is the lower half, in either direction. Anything else gives -1. */
export const onlyAscii = (value: number): number => (value < 0x80 ? value : -1)
