import { hostEncoder } from '../../../core/host/utf8.js'
import { isSurrogate, Plane, pointAt, widthOf } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { Convert } from '../../../core/write/convert.js'
import type { Bytes } from '../../types.js'

export const enum Char {
  Replacement = 0xfffd,
}

/** Writes a code point, or U+FFFD for a surrogate, and returns the index after it. */
export const putUtf8 = (bytes: Uint8Array, index: number, codePoint: number): number => {
  if (codePoint < 0x80) {
    bytes[index] = codePoint
    return index + 1
  }
  if (isSurrogate(codePoint)) codePoint = Char.Replacement
  if (codePoint < 0x800) bytes[index++] = 0xc0 | (codePoint >> 6)
  else {
    if (codePoint < Plane.Astral) bytes[index++] = 0xe0 | (codePoint >> 12)
    else {
      bytes[index++] = 0xf0 | (codePoint >> 18)
      bytes[index++] = 0x80 | ((codePoint >> 12) & 0x3f)
    }
    bytes[index++] = 0x80 | ((codePoint >> 6) & 0x3f)
  }
  bytes[index] = 0x80 | (codePoint & 0x3f)
  return index + 1
}

export const utf8Of = (text: TextLike): Bytes => {
  const { length } = text
  const encode = length > Convert.Short && hostEncoder()
  if (encode && typeof text === 'string') return encode(text)
  const bytes = new Uint8Array(3 * length)
  let size = 0
  for (let index = 0, codePoint; index < length; index += widthOf(codePoint)) {
    size = putUtf8(bytes, size, (codePoint = pointAt(text, index)))
  }
  return bytes.slice(0, size)
}
