import type { TextLike } from '../types.js'
import { peek } from './read.js'

/** The value of an ASCII digit or letter, 0 to 35, or 36 for anything else. */
export const digitValue = (unit: number): number => {
  if (unit >= 0x30 && unit <= 0x39) return unit - 0x30
  const letter = unit | 0x20
  return letter >= 0x61 && letter <= 0x7a ? letter - 0x57 : 36
}

export const isAsciiLetter = (unit: number): boolean =>
  (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a

export const isAlphanumeric = (unit: number): boolean => digitValue(unit) < 36

/** The value of exactly `count` hexadecimal digits at `index`, or -1. */
export const hexAt = (text: TextLike, index: number, count: number): number => {
  let value = 0
  for (const end = index + count; index < end; index++) {
    const digit = digitValue(peek(text, index))
    if (digit > 15) return -1
    value = value * 16 + digit
  }
  return value
}

/** Lower-case hexadecimal digits, at least `count` of them, which may be up to 4. */
export const lowerHex = (value: number, count: number): string => {
  const digits = value.toString(16)
  return '0000'.slice(digits.length, count) + digits
}

export const upperHex = (value: number, count: number): string =>
  lowerHex(value, count).toUpperCase()
