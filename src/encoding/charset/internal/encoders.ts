// Writes the encodings that need no host. They stand apart from codecs.ts, so that a bundle that only
// reads has none of them.

import { codePointLength } from '../../../codepoint/codePointLength.js'
import { toWellFormed } from '../../../codepoint/toWellFormed.js'
import { upperHex } from '../../../core/read/digits.js'
import { withOffset } from '../../../core/read/malformed.js'
import { isSurrogate, pointAt, unitAt, widthOf } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import type { Bytes } from '../../types.js'
import { isBigEndian, type Label } from './labels.js'
import { Char, utf8Of } from './utf8Encode.js'
import { onlyAscii, toWindows1252 } from './windows1252.js'

type Encoder = (text: TextLike) => Bytes

const utf16 =
  (isLittleEndian: boolean): Encoder =>
  text => {
    const units = toWellFormed(text)
    const bytes = new Uint8Array(2 * units.length)
    const view = new DataView(bytes.buffer)
    for (let index = 0; index < bytes.length; index += 2)
      view.setUint16(index, unitAt(units, index / 2), isLittleEndian)
    return bytes
  }

const utf32 =
  (isLittleEndian: boolean): Encoder =>
  text => {
    const bytes = new Uint8Array(4 * codePointLength(text))
    const view = new DataView(bytes.buffer)
    for (let offset = 0, index = 0; offset < bytes.length; offset += 4) {
      const codePoint = pointAt(text, index)
      view.setUint32(offset, isSurrogate(codePoint) ? Char.Replacement : codePoint, isLittleEndian)
      index += widthOf(codePoint)
    }
    return bytes
  }

/** `toByte` gives -1 for what the encoding lacks. */
const singleByte =
  (name: string, label: string, toByte: (codePoint: number) => number): Encoder =>
  text => {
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
  }

export const encoderOf = (name: string, label: Label): Encoder => {
  if (label === 'utf-8') return utf8Of
  if (label === 'ascii') return singleByte(name, label, onlyAscii)
  if (label === 'windows-1252') return singleByte(name, label, toWindows1252)
  return (/16/.test(label) ? utf16 : utf32)(!isBigEndian(label))
}
