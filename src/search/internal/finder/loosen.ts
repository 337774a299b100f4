// What `loose` takes as equal, beyond case, accents and compatibility forms.

import { stringOfPoint } from '../../../core/write/convert.js'
import { escapePoints } from '../../../core/write/escape.js'
import { isStarter } from '../../../normalize/door/marks.js'
import { Role, searchRoleOf } from '../../tables/searchRoles.js'

const enum Arabic {
  Alef = 0x627,
  Kaf = 0x643,
  Yeh = 0x64a,
  Madda = 0x653,
  HamzaBelow = 0x655,
  AlefWasla = 0x671,
  AlefWavyHamzaBelow = 0x673,
}

const enum Kana {
  FirstKatakana = 0x30a1,
  LastKatakana = 0x30f6,
  KatakanaIteration = 0x30fd,
  /** From a hiragana to its katakana. */
  Gap = 0x60,
}

/** Decimal digits come in runs of ten, from zero. */
const asciiDigit = (codePoint: number): string => {
  let first = codePoint
  while (searchRoleOf(first - 1) === Role.Digit) first--
  return String((codePoint - first) % 10)
}

const plainLetter = (codePoint: number): string | undefined => {
  if (codePoint === Arabic.Kaf) return '\u06A9'
  if (codePoint === Arabic.Yeh) return '\u06CC'
  if (codePoint >= Arabic.AlefWasla && codePoint <= Arabic.AlefWavyHamzaBelow) return '\u0627'
  const isKatakana =
    (codePoint >= Kana.FirstKatakana && codePoint <= Kana.LastKatakana) ||
    codePoint === Kana.KatakanaIteration
  return isKatakana ? stringOfPoint(codePoint - Kana.Gap) : undefined
}

/** The roles from `Skipped` on each become one plain text. */
const hasPlainForm = (role: Role): boolean => role >= Role.Skipped
const PLAIN_FORMS = ['', ' ', '-', "'", '"']

/** Writes each character of decomposed text as the one that stands for its kind. */
export const loosen = (name: string, decomposed: string): string => {
  let isAfterAlef = false
  return escapePoints(name, decomposed, codePoint => {
    if (codePoint >= Arabic.Madda && codePoint <= Arabic.HamzaBelow)
      return isAfterAlef ? '' : undefined
    const role = searchRoleOf(codePoint)
    if (role !== Role.Skipped && isStarter(codePoint)) isAfterAlef = codePoint === Arabic.Alef
    if (hasPlainForm(role)) return PLAIN_FORMS[role - Role.Skipped]
    return role === Role.Digit ? asciiDigit(codePoint) : plainLetter(codePoint)
  })
}
