import { isText, tagOf, wrongType } from '../../../core/check/checks.js'
import type { TextLike } from '../../../core/types.js'
import type { BytesLike } from '../../types.js'
import { utf8Of } from './utf8Encode.js'

/** The same memory as a plain `Uint8Array`. */
export const checkBytes = (name: string, value: BytesLike, expected = 'bytes'): Uint8Array => {
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  if (/ArrayBuffer$/.test(tagOf(value))) return new Uint8Array(value)
  throw wrongType(name, expected, value)
}

/** Bytes as they are, and text as UTF-8. A `Uint16Array` is text. */
export const payloadOf = (name: string, value: BytesLike | TextLike): Uint8Array =>
  isText(value) ? utf8Of(value) : checkBytes(name, value, 'bytes or text')
