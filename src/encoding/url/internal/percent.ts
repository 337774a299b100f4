import { hexAt, isAlphanumeric, upperHex } from '../../../core/read/digits.js'
import { peek } from '../../../core/read/read.js'
import type { Like, TextLike } from '../../../core/types.js'
import { finishEdits, splice, startEdits } from '../../../core/write/edits.js'
import { nextUnit } from '../../../core/write/escape.js'
import { stringOfUtf8 } from '../../charset/internal/utf8Decode.js'
import { putUtf8 } from '../../charset/internal/utf8Encode.js'

export const isOneOf = (marks: string, codePoint: number): boolean =>
  codePoint < 0x80 && marks.indexOf(String.fromCharCode(codePoint)) >= 0

/** Whether a code point is an ASCII letter or digit, or one of the marks. */
export const isUnreserved = (marks: string, codePoint: number): boolean =>
  isAlphanumeric(codePoint) || isOneOf(marks, codePoint)

/** The UTF-8 bytes of a code point as escapes. A lone surrogate becomes U+FFFD. */
export const percentEscapes = (codePoint: number): string => {
  const bytes = new Uint8Array(4)
  const size = putUtf8(bytes, 0, codePoint)
  let escapes = ''
  for (let index = 0; index < size; index++) escapes += `%${upperHex(bytes[index], 2)}`
  return escapes
}

/** The byte that an escape at `index` stands for, or -1. */
export const escapedByte = (text: TextLike, index: number): number =>
  peek(text, index) === 0x25 ? hexAt(text, index + 1, 2) : -1

/** The bytes of the escapes that follow one another from `start`, up to `most` of them. */
export const escapedRun = (text: TextLike, start: number, most: number): Uint8Array => {
  let count = 0
  while (count < most && escapedByte(text, start + 3 * count) >= 0) count++
  const bytes = new Uint8Array(count)
  while (count-- > 0) bytes[count] = escapedByte(text, start + 3 * count)
  return bytes
}

export const decodeLeniently = <T extends TextLike>(name: string, text: T): Like<T> => {
  const edits = startEdits(name, text)
  for (let index = 0; (index = nextUnit(text, '%', index)) >= 0;) {
    const bytes = escapedRun(text, index, Infinity)
    if (bytes.length === 0) index++
    else splice(edits, index, (index += 3 * bytes.length), stringOfUtf8(name, bytes))
  }
  return finishEdits(edits)
}
