// What the standard two-set Korean keyboard shows while a word is being typed.

import { codeAt } from '../../../core/read/read.js'
import { Hangul, isTrailing } from '../../../normalize/door/hangul.js'

/** The vowels and finals that take two keys: ㅘㅙㅚㅝㅞㅟㅢ and ㄳㄵㄶㄺㄻㄼㄽㄾㄿㅀㅄ, as conjoining jamo. */
const COMPOUNDS =
  '\u116A\u116B\u116C\u116F\u1170\u1171\u1174\u11AA\u11AC\u11AD\u11B0\u11B1\u11B2\u11B3\u11B4\u11B5\u11B6\u11B9'
/** For each of them, the jamo of its first key. */
const FIRST_HALVES =
  '\u1169\u1169\u1169\u116E\u116E\u116E\u1173\u11A8\u11AB\u11AB\u11AF\u11AF\u11AF\u11AF\u11AF\u11AF\u11AF\u11B8'

/** The pattern without a last jamo that may be half typed, unless that would leave nothing. */
export const headOf = (pattern: string): string =>
  (FIRST_HALVES.indexOf(pattern.slice(-1)) >= 0 && pattern.slice(0, -1)) || pattern

/** The jamo that a compound shows after its first key. For anything else, 0. */
export const firstHalfOf = (unit: number): number => {
  const place = COMPOUNDS.indexOf(String.fromCharCode(unit))
  // One read out of range would make V8 compile a slower `codeAt`, for every caller.
  return place < 0 ? 0 : codeAt(FIRST_HALVES, place)
}

/** For each final, in the order of Unicode, the initial that its last key stands for. */
const INITIALS =
  '\u1100\u1101\u1109\u1102\u110C\u1112\u1103\u1105\u1100\u1106\u1107\u1109\u1110\u1111\u1112\u1106\u1107\u1109\u1109\u110A\u110B\u110C\u110E\u110F\u1110\u1111\u1112'

/** Decomposed text as it will be if a vowel is typed next: 삭 becomes 사ᄀ, and 닭 becomes 달ᄀ. */
export const withFinalCarried = (jamo: string): string => {
  const final = codeAt(jamo, jamo.length - 1)
  if (!isTrailing(final)) return jamo
  const left = firstHalfOf(final)
  return (
    jamo.slice(0, -1) + (left ? String.fromCharCode(left) : '') + INITIALS[final - Hangul.TBase - 1]
  )
}
