// Reads the encodings that need no host.

import { checkLength } from '../../../core/check/checks.js'
import { isHigh, isSurrogate } from '../../../core/read/read.js'
import { nextLoneSurrogate } from '../../../core/read/wellFormed.js'
import { asString } from '../../../core/write/convert.js'
import { putPoint } from '../../../core/write/sink.js'
import { isBigEndian, type Label } from './labels.js'
import {
  type Refuse,
  replacementAt,
  stringOfUnits,
  stringOfUtf8,
  unfinishedUtf8,
} from './utf8Decode.js'
import { fromWindows1252, onlyAscii } from './windows1252.js'

export interface Codec {
  /** Keeps a leading U+FEFF. */
  readonly decode: (name: string, bytes: Uint8Array, refuse: Refuse) => string
  /** How many bytes at the end belong to a character that the next chunk may finish. */
  readonly unfinished: (bytes: Uint8Array) => number
}

const dataView = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

const utf8 = (): Codec => ({
  decode: stringOfUtf8,
  unfinished: unfinishedUtf8,
})

const utf16 = (isLittleEndian: boolean): Codec => ({
  decode: (name, bytes, refuse) => {
    const view = dataView(bytes)
    const count = Math.floor(bytes.length / 2)
    const units = new Uint16Array(count + 1)
    let hasSurrogates = false
    for (let index = 0; index < count; index++) {
      units[index] = view.getUint16(2 * index, isLittleEndian)
      if (isSurrogate(units[index])) hasSurrogates = true
    }
    // WHATWG counts half a pair and an odd byte after it as one error.
    const hasOddByte = bytes.length % 2 === 1 && !(count > 0 && isHigh(units[count - 1]))
    for (let index = 0; hasSurrogates && (index = nextLoneSurrogate(units, index)) >= 0;)
      units[index] = replacementAt(2 * index, refuse)
    if (hasOddByte) units[count] = replacementAt(2 * count, refuse)
    return stringOfUnits(name, units, hasOddByte ? count + 1 : count)
  },
  unfinished: bytes => {
    const odd = bytes.length % 2
    const last = bytes.length - odd - 2
    return last >= 0 && isHigh(dataView(bytes).getUint16(last, isLittleEndian)) ? odd + 2 : odd
  },
})

const utf32 = (isLittleEndian: boolean): Codec => ({
  decode: (name, bytes, refuse) => {
    const view = dataView(bytes)
    const units = new Uint16Array(Math.ceil(bytes.length / 2))
    let length = 0
    for (let offset = 0; offset < bytes.length; offset += 4) {
      const value = offset + 4 <= bytes.length ? view.getUint32(offset, isLittleEndian) : Infinity
      length = putPoint(
        units,
        length,
        value > 0x10ffff || isSurrogate(value) ? replacementAt(offset, refuse) : value,
      )
    }
    return stringOfUnits(name, units, length)
  },
  unfinished: bytes => bytes.length % 4,
})

/** `fromByte` gives -1 for what the encoding lacks. */
const singleByte = (fromByte: (byte: number) => number): Codec => ({
  decode: (name, bytes, refuse) => {
    const units = new Uint16Array(checkLength(name, bytes.length))
    for (let index = 0; index < units.length; index++) {
      const unit = fromByte(bytes[index])
      units[index] = unit < 0 ? replacementAt(index, refuse) : unit
    }
    return asString(units)
  },
  unfinished: () => 0,
})

export const codecOf = (label: Label): Codec => {
  if (label === 'utf-8') return utf8()
  if (label === 'ascii') return singleByte(onlyAscii)
  if (label === 'windows-1252') return singleByte(fromWindows1252)
  return (/16/.test(label) ? utf16 : utf32)(!isBigEndian(label))
}
