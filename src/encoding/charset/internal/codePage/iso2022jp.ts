// The Encoding Standard's decoder of ISO-2022-JP. Escape sequences switch between sets of
// characters, whose codes are those of EUC-JP without the high bits.

import { Byte, findByte } from '../textBytes.js'
import { isWithin, type LookUp, type Page, Read } from './page.js'

/** Each set is named by the two bytes after the escape that switches to it. */
const enum CharacterSet {
  Ascii = 0x2842,
  Katakana = 0x2849,
  Roman = 0x284a,
  OldKanji = 0x2440,
  Kanji = 0x2442,
}

const SETS = [
  CharacterSet.Ascii,
  CharacterSet.Katakana,
  CharacterSet.Roman,
  CharacterSet.OldKanji,
  CharacterSet.Kanji,
]

const setAfter = (bytes: Uint8Array, escape: number): number =>
  (bytes[escape + 1] << 8) | bytes[escape + 2]

/** Whether an escape before `end` leaves ASCII. Terminals use the one that returns to it too. */
export const leavesAscii = (bytes: Uint8Array, end: number): boolean =>
  findByte(bytes, Byte.Escape, escape => SETS.indexOf(setAfter(bytes, escape)) > 0, 0, end) >= 0

const isKanji = (set: CharacterSet): boolean =>
  set === CharacterSet.Kanji || set === CharacterSet.OldKanji

const isGraphic = (byte: number): boolean => isWithin(byte, 0x21, 0x7e)

/** The other variants of ISO-2022 switch sets with these. */
const isShift = (byte: number): boolean => byte === 0x0e || byte === 0x0f || byte === Byte.Escape

const sizeOfEscape = (bytes: Uint8Array, escape: number): number => {
  const [first, second] = bytes.subarray(escape + 1, escape + 3)
  const isCut =
    second === undefined && (first === undefined || SETS.some(set => set >> 8 === first))
  return isCut || SETS.includes(setAfter(bytes, escape)) ? 3 : 1
}

export const iso2022jp = (eucJp: LookUp): Page => {
  let set = CharacterSet.Ascii
  let followsEscape = false

  const character: LookUp = code => {
    if (isKanji(set))
      return isGraphic(code >> 8) && isGraphic(code & 0xff) ? eucJp(code | 0x8080) : Read.Fault
    if (set === CharacterSet.Katakana)
      return isWithin(code, 0x21, 0x5f) ? eucJp(code | 0x8e80) : Read.Fault
    if (set === CharacterSet.Roman && code === 0x5c) return 0xa5
    if (set === CharacterSet.Roman && code === 0x7e) return 0x203e
    return code < 0x80 && !isShift(code) ? code : Read.Fault
  }

  return {
    sizeAt: (bytes, start) => {
      if (bytes[start] === Byte.Escape) return sizeOfEscape(bytes, start)
      return isKanji(set) && isGraphic(bytes[start]) && bytes[start + 1] !== Byte.Escape ? 2 : 1
    },
    read: code => {
      // Two escapes with nothing between them are a fault, since they could hide a word from a filter.
      const isRepeated = followsEscape
      followsEscape = code >> 16 === Byte.Escape
      if (!followsEscape) return character(code)
      set = code & 0xffff
      return isRepeated ? Read.Fault : Read.Nothing
    },
  }
}
