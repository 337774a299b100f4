import { codePointLength } from '../../../codepoint/codePointLength.js'
import { toWellFormed } from '../../../codepoint/toWellFormed.js'
import { checkLength } from '../../../core/check/checks.js'
import { upperHex } from '../../../core/read/digits.js'
import { withOffset } from '../../../core/read/malformed.js'
import { isHigh, isSurrogate, pointAt, unitAt, widthOf } from '../../../core/read/read.js'
import { nextLoneSurrogate } from '../../../core/read/wellFormed.js'
import type { TextLike } from '../../../core/types.js'
import { asString } from '../../../core/write/convert.js'
import { putPoint } from '../../../core/write/sink.js'
import type { Bytes } from '../../types.js'
import type { Label } from './labels.js'
import {
  type Refuse,
  replacementAt,
  stringOfUnits,
  stringOfUtf8,
  unfinishedUtf8,
} from './utf8Decode.js'
import { Char, utf8Of } from './utf8Encode.js'
import { fromWindows1252, toWindows1252 } from './windows1252.js'

export interface Codec {
  readonly encode: (name: string, text: TextLike) => Bytes
  /** Keeps a leading U+FEFF. */
  readonly decode: (name: string, bytes: Uint8Array, refuse: Refuse) => string
  /** How many bytes at the end belong to a character that the next chunk may finish. */
  readonly unfinished: (bytes: Uint8Array) => number
}

const dataView = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

const utf8 = (): Codec => ({
  encode: (_, text) => utf8Of(text),
  decode: stringOfUtf8,
  unfinished: unfinishedUtf8,
})

const utf16 = (isLittleEndian: boolean): Codec => ({
  encode: (_, text) => {
    const units = toWellFormed(text)
    const bytes = new Uint8Array(2 * units.length)
    const view = dataView(bytes)
    for (let index = 0; index < bytes.length; index += 2)
      view.setUint16(index, unitAt(units, index / 2), isLittleEndian)
    return bytes
  },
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
  encode: (_, text) => {
    const bytes = new Uint8Array(4 * codePointLength(text))
    const view = dataView(bytes)
    for (
      let offset = 0, index = 0, codePoint;
      offset < bytes.length;
      offset += 4, index += widthOf(codePoint)
    ) {
      codePoint = pointAt(text, index)
      view.setUint32(offset, isSurrogate(codePoint) ? Char.Replacement : codePoint, isLittleEndian)
    }
    return bytes
  },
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

/** Either function gives -1 for what the encoding lacks. */
const singleByte = (
  label: string,
  toByte: (codePoint: number) => number,
  fromByte: (byte: number) => number,
): Codec => ({
  encode: (name, text) => {
    const bytes = new Uint8Array(text.length)
    for (let index = 0; index < bytes.length; index++) {
      const codePoint = pointAt(text, index)
      const byte = toByte(codePoint)
      if (byte < 0) {
        const lack = `${label} has no U+${upperHex(codePoint, 4)}`
        throw withOffset(new RangeError(`${name}: ${lack}, found at offset ${index}`), index)
      }
      bytes[index] = byte
    }
    return bytes
  },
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

const onlyAscii = (value: number): number => (value < 0x80 ? value : -1)

/** Without a byte order in its name, an encoding is little-endian. */
export const codecOf = (label: Label): Codec => {
  if (label === 'utf-8') return utf8()
  if (label === 'ascii') return singleByte(label, onlyAscii, onlyAscii)
  if (label === 'windows-1252') return singleByte(label, toWindows1252, fromWindows1252)
  return (/16/.test(label) ? utf16 : utf32)(!/be$/.test(label))
}
