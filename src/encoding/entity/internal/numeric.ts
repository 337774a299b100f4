import { digitValue } from '../../../core/read/digits.js'
import { isSurrogate, unitAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { stringOfPoint } from '../../../core/write/convert.js'
import { fromWindows1252 } from '../../charset/internal/windows1252.js'

export const enum Ascii {
  NumberSign = 0x23,
  Ampersand = 0x26,
  Semicolon = 0x3b,
  Equals = 0x3d,
  SmallG = 0x67,
  SmallL = 0x6c,
  SmallT = 0x74,
  SmallX = 0x78,
}

/** Where the reference that was last read ends. Returning a pair would allocate one for each. */
export const reference = { end: 0 }

/** What the numeric reference whose `#` is before `index` stands for, or an empty string. */
export const readNumeric = (text: TextLike, index: number, length: number): string => {
  const radix = index < length && (unitAt(text, index) | 0x20) === Ascii.SmallX ? 16 : 10
  if (radix === 16) index++
  const first = index
  let value = 0
  let unit = 0
  for (; index < length; index++) {
    unit = unitAt(text, index)
    const digit = digitValue(unit)
    if (digit >= radix) break
    if (value < 0x110000) value = value * radix + digit
  }
  if (index === first) return ''
  reference.end = unit === Ascii.Semicolon ? index + 1 : index
  return value > 0 && value <= 0x10ffff && !isSurrogate(value)
    ? stringOfPoint(fromWindows1252(value))
    : '\uFFFD'
}
