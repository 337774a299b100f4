import { isText, tagOf, wrongType } from '../../../core/check/checks.js'
import type { TextLike } from '../../../core/types.js'
import type { BytesLike } from '../../types.js'
import { utf8Of } from './utf8Encode.js'

/** The same memory as a plain `Uint8Array`. */
export const checkBytes = (name: string, value: BytesLike, expected = 'bytes'): Uint8Array => {
  const isView = ArrayBuffer.isView(value)
  if (!isView && !/ArrayBuffer$/.test(tagOf(value))) throw wrongType(name, expected, value)
  try {
    return isView
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : new Uint8Array(value)
  } catch {
    throw new TypeError(`${name}: the buffer is detached`)
  }
}

/** Bytes as they are, and text as UTF-8. A `Uint16Array` is text, unless it is detached and so empty. */
export const payloadOf = (name: string, value: BytesLike | TextLike): Uint8Array =>
  typeof value === 'string' || (isText(value) && value.length > 0)
    ? utf8Of(value)
    : checkBytes(name, value, 'bytes or text')

export const joinBytes = (pieces: readonly Uint8Array[]): Uint8Array => {
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0))
  let offset = 0
  for (const piece of pieces) {
    joined.set(piece, offset)
    offset += piece.length
  }
  return joined
}
