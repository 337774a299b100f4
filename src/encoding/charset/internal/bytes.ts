import { checkAttached, lostBuffer } from '../../../core/check/attached.js'
import { checkText, isText, tagOf, wrongType } from '../../../core/check/checks.js'
import type { TextLike } from '../../../core/types.js'
import type { BytesLike } from '../../types.js'
import { utf8Of } from './utf8Encode.js'

/** The same memory as a plain `Uint8Array`. */
export const checkBytes = (name: string, value: BytesLike, expected = 'bytes'): Uint8Array => {
  const isView = ArrayBuffer.isView(value)
  if (!isView && !/ArrayBuffer$/.test(tagOf(value))) throw wrongType(name, expected, value)
  if ((value as Uint8Array).length === 0) checkAttached(name, value as Uint8Array)
  try {
    return isView
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : new Uint8Array(value)
  } catch {
    // A `DataView` or an `ArrayBuffer` has no length, and throws by itself.
    throw lostBuffer(name)
  }
}

/** Bytes as they are, and text as UTF-8. A `Uint16Array` is text. */
export const payloadOf = (name: string, value: BytesLike | TextLike): Uint8Array =>
  isText(value) ? utf8Of(checkText(name, value)) : checkBytes(name, value, 'bytes or text')

export const joinBytes = (pieces: readonly Uint8Array[]): Uint8Array => {
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0))
  let offset = 0
  for (const piece of pieces) {
    joined.set(piece, offset)
    offset += piece.length
  }
  return joined
}
