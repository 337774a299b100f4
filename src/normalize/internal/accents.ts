import { pointAt, widthOf } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'
import { valueAt } from '../../trie/valueAt.js'
import { AccentRole, accentRoles } from '../tables/accentRoles.js'
import { classRanks } from '../tables/classRanks.js'

/** ø ł đ ħ and their capitals, whose stroke is no mark to Unicode, and what each becomes. */
const STROKED = '\xf8\u0142\u0111\u0127\xd8\u0141\u0110\u0126'
const UNSTROKED = 'oldhOLDH'

const enum Point {
  FirstStroked = 0xd8,
  LastStroked = 0x142,
  Diaeresis = 0x308,
  CapitalIe = 0x415,
  SmallIe = 0x435,
}

const isAccentOn = (starter: number, mark: number): boolean => {
  const role = valueAt(accentRoles, mark)
  if (role !== AccentRole.Accent) return role === AccentRole.Point
  if (starter === Point.SmallIe || starter === Point.CapitalIe) return mark === Point.Diaeresis
  return valueAt(accentRoles, starter) === AccentRole.Letter
}

/** Takes the accents out of decomposed text. */
export const dropAccents = <T extends TextLike>(name: string, text: T): Like<T> => {
  const edits = startEdits(name, text)
  for (let index = 0, starter = 0; index < text.length;) {
    const codePoint = pointAt(text, index)
    const next = index + widthOf(codePoint)
    if (codePoint <= Point.LastStroked || valueAt(classRanks, codePoint) === 0) {
      starter = codePoint
      const mayBeStroked = codePoint >= Point.FirstStroked && codePoint <= Point.LastStroked
      const place = mayBeStroked ? STROKED.indexOf(String.fromCharCode(codePoint)) : -1
      if (place >= 0) splice(edits, index, next, UNSTROKED[place])
    } else if (isAccentOn(starter, codePoint)) splice(edits, index, next, '')
    index = next
  }
  return finishEdits(edits)
}
