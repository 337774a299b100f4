import { Byte, findByte } from '../textBytes.js'
import type { Search } from './searchStream.js'

/** ISO-2022 switches to Japanese, Korean or Chinese with ESC, `$` and one of these. */
const ISO_2022_SETS = '@AB()*+'

/** Looks for an escape of ISO-2022, whose bytes are all valid UTF-8. */
export const iso2022Search: Search = (bytes, start, end) => {
  const switchesSet = (escape: number): boolean =>
    String.fromCharCode(bytes[escape + 1]) === '$' &&
    ISO_2022_SETS.indexOf(String.fromCharCode(bytes[escape + 2])) >= 0
  return findByte(bytes, Byte.Escape, switchesSet, start, end)
}
