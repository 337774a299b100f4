import { pointAt, widthOf } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'
import { valueAt } from '../../trie/valueAt.js'
import { AccentRole, accentRoles } from '../tables/accentRoles.js'
import { isStarter } from './marks.js'

/** ø ł đ ħ and their capitals, whose stroke is no mark to Unicode, and what each becomes. */
const STROKED = '\xf8\u0142\u0111\u0127\xd8\u0141\u0110\u0126'
const UNSTROKED = 'oldhOLDH'

const enum CodePoint {
  FirstStroked = 0xd8,
  LastStroked = 0x142,
  Grave = 0x300,
  Acute = 0x301,
  Diaeresis = 0x308,
  DoubleGrave = 0x30f,
  InvertedBreve = 0x311,
  Ie = 0x435,
  I = 0x438,
}

/** From a capital of the Russian alphabet to its small letter. */
const SMALL_BIT = 0x20

/** Stress and tone, and the dots of ё. With a grave, е and и are letters of their own: ѐ and ѝ. */
const isCyrillicAccent = (vowel: number, mark: number): boolean => {
  const isIe = (vowel | SMALL_BIT) === CodePoint.Ie
  if (mark === CodePoint.Diaeresis) return isIe
  if (mark === CodePoint.Grave) return !isIe && (vowel | SMALL_BIT) !== CodePoint.I
  return (
    mark === CodePoint.Acute || mark === CodePoint.DoubleGrave || mark === CodePoint.InvertedBreve
  )
}

const isAccentOn = (starter: number, mark: number): boolean => {
  const role = valueAt(accentRoles, mark)
  if (role !== AccentRole.Accent) return role === AccentRole.Point
  const base = valueAt(accentRoles, starter)
  return base === AccentRole.CyrillicVowel
    ? isCyrillicAccent(starter, mark)
    : base === AccentRole.Letter
}

/** Takes the accents out of decomposed text. */
export const dropAccents = <T extends TextLike>(name: string, text: T): Like<T> => {
  const edits = startEdits(name, text)
  for (let index = 0, starter = 0; index < text.length;) {
    const codePoint = pointAt(text, index)
    const next = index + widthOf(codePoint)
    if (codePoint <= CodePoint.LastStroked || isStarter(codePoint)) {
      starter = codePoint
      const mayBeStroked = codePoint >= CodePoint.FirstStroked && codePoint <= CodePoint.LastStroked
      const place = mayBeStroked ? STROKED.indexOf(String.fromCharCode(codePoint)) : -1
      if (place >= 0) splice(edits, index, next, UNSTROKED[place])
    } else if (isAccentOn(starter, codePoint)) splice(edits, index, next, '')
    index = next
  }
  return finishEdits(edits)
}
