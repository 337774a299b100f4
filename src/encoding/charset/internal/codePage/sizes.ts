// Where the characters of each multi-byte code page end, by the WHATWG Encoding Standard. A byte
// past the end reads as undefined and fails every comparison, so a cut sequence keeps its size.

import { isWithin, type SizeAt } from './page.js'

/** A lower byte is never the last of a pair, and so is read again after a fault. */
const FIRST_TRAIL = 0x40

const isLead = (byte: number): boolean => isWithin(byte, 0x81, 0xfe)
const isDigit = (byte: number): boolean => isWithin(byte, 0x30, 0x39)

const pairAt: SizeAt = (bytes, start) => (bytes[start + 1] < FIRST_TRAIL ? 1 : 2)

const doubleByte: SizeAt = (bytes, start) => (isLead(bytes[start]) ? pairAt(bytes, start) : 1)

/** Half-width katakana lie between the two ranges of lead bytes. */
const shiftJis: SizeAt = (bytes, start) =>
  isWithin(bytes[start], 0x81, 0x9f) || isWithin(bytes[start], 0xe0, 0xfc)
    ? pairAt(bytes, start)
    : 1

const isEucByte = (byte: number): boolean => isWithin(byte, 0xa1, 0xfe)

/** 0x8E comes before a half-width katakana, and 0x8F before a pair of JIS X 0212. */
const eucJp: SizeAt = (bytes, start) => {
  const lead = bytes[start]
  if (lead === 0x8f && isEucByte(bytes[start + 1])) return 1 + pairAt(bytes, start + 1)
  return lead === 0x8e || lead === 0x8f || isEucByte(lead) ? pairAt(bytes, start) : 1
}

/** Four bytes are a lead byte and a digit, twice. */
const gb18030: SizeAt = (bytes, start) => {
  if (!isLead(bytes[start]) || !isDigit(bytes[start + 1])) return doubleByte(bytes, start)
  const left = bytes.length - start
  return (left < 3 || isLead(bytes[start + 2])) && (left < 4 || isDigit(bytes[start + 3])) ? 4 : 1
}

const MULTI_BYTE: Partial<Record<string, SizeAt>> = {
  big5: doubleByte,
  'euc-kr': doubleByte,
  'euc-jp': eucJp,
  shift_jis: shiftJis,
  gb18030,
}

const singleByte: SizeAt = () => 1

export const sizesOf = (page: string): SizeAt => MULTI_BYTE[page] ?? singleByte
