import { Plane, pointAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { Casing, casingOf } from '../tables/casing.js'

export const enum Sigma {
  Capital = 0x3a3,
  Final = 0x3c2,
  Medial = 0x3c3,
}

/** Whether the first code point that is not ignorable, going either way from `index`, is cased. */
export const meetsCased = (text: TextLike, index: number, step: 1 | -1): boolean => {
  for (; index >= 0 && index < text.length; index += step) {
    // A low surrogate says nothing that the high one does not.
    if (index > 0 && pointAt(text, index - 1) >= Plane.Astral) continue
    const codePoint = pointAt(text, index)
    const value = casingOf(codePoint)
    if (value !== Casing.Ignorable) return value === Casing.Cased
  }
  return false
}

/** The Final_Sigma condition. A run of ignorables is crossed at most once from each side. */
export const lowerSigma = (text: TextLike, index: number): number =>
  meetsCased(text, index - 1, -1) && !meetsCased(text, index + 1, 1) ? Sigma.Final : Sigma.Medial
