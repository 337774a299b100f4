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

let scratch: Uint8Array | undefined
const escapes: string[] = []

/** The UTF-8 bytes of a code point as escapes. A lone surrogate becomes U+FFFD. */
export const percentEscapes = (codePoint: number): string => {
  const bytes = (scratch ??= new Uint8Array(4))
  const size = putUtf8(bytes, 0, codePoint)
  let result = ''
  for (let index = 0; index < size; index++)
    result += escapes[bytes[index]] ??= `%${upperHex(bytes[index], 2)}`
  return result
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

/** Decodes each run of escapes as UTF-8. In a form, a plus sign is a space. */
export const decodeLeniently = <T extends TextLike>(
  name: string,
  text: T,
  isForm = false,
): Like<T> => {
  const edits = startEdits(name, text)
  let plus = isForm ? nextUnit(text, '+', 0) : -1
  const addSpacesBefore = (end: number): void => {
    for (; plus >= 0 && plus < end; plus = nextUnit(text, '+', plus + 1))
      splice(edits, plus, plus + 1, ' ')
  }
  for (let start = 0, end = 0; (start = nextUnit(text, '%', end)) >= 0;) {
    addSpacesBefore(start)
    const lead = escapedByte(text, start)
    if (lead < 0) end = start + 1
    else if (lead < 0x80) {
      end = start + 3
      splice(edits, start, end, String.fromCharCode(lead))
    } else {
      const bytes = escapedRun(text, start, Infinity)
      end = start + 3 * bytes.length
      splice(edits, start, end, stringOfUtf8(name, bytes))
    }
  }
  addSpacesBefore(text.length)
  return finishEdits(edits)
}
