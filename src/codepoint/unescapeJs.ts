import { digitValue, hexAt } from '../core/read/digits.js'
import { malformed } from '../core/read/malformed.js'
import { peek } from '../core/read/read.js'
import { isLineEnd } from '../core/read/space.js'
import type { Like, TextLike } from '../core/types.js'
import { stringOfPoint } from '../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../core/write/edits.js'
import { nextUnit } from '../core/write/escape.js'

/** What the escape whose backslash is at `start` stands for, and where it ends. */
const readEscape = (text: TextLike, start: number): [string, number] => {
  const unit = peek(text, start + 1)
  const char = String.fromCharCode(unit)
  let end = start + 2
  if (unit < 0) throw malformed('unescapeJs', 'a backslash with nothing after it', start)
  if (isLineEnd(unit)) return ['', char === '\r' && peek(text, end) === 0x0a ? end + 1 : end]

  if (char === 'x' || char === 'u') {
    const hasBraces = char === 'u' && peek(text, end) === 0x7b
    let count = hasBraces ? 0 : char === 'x' ? 2 : 4
    if (hasBraces) for (end++; digitValue(peek(text, end + count)) < 16;) count++
    const value = hexAt(text, end, count)
    end += count
    if (
      value < 0 ||
      value > 0x10ffff ||
      (hasBraces && (count === 0 || peek(text, end++) !== 0x7d))
    ) {
      throw malformed('unescapeJs', `a malformed \\${char} escape`, start)
    }
    return [stringOfPoint(value), end]
  }

  let octal = digitValue(unit)
  if (octal >= 8) return ['\b\t\n\v\f\r'.charAt('btnvfr'.indexOf(char)) || char, end]
  // Up to three digits, as long as the value stays below 256.
  const limit = end + (octal < 4 ? 2 : 1)
  for (let digit; end < limit && (digit = digitValue(peek(text, end))) < 8; end++)
    octal = octal * 8 + digit
  return [String.fromCharCode(octal), end]
}

/**
 * Replaces the escapes of a JavaScript string literal with the characters that they stand for. It
 * reads letter escapes such as `\n`, legacy octal escapes, `\x7A`, `\u007A`, `\u{7A}` and line
 * continuations. Any other escaped character stands for itself. A malformed escape throws a
 * `SyntaxError` with its `offset`. O(n).
 *
 * @example
 * unescapeJs('\\172\\x7A\\u007A\\u{7A}\\z') // => 'zzzzz'
 * unescapeJs('\\u{110000}') // throws SyntaxError
 */
export const unescapeJs = <T extends TextLike>(text: T): Like<T> => {
  const edits = startEdits('unescapeJs', text)
  for (let start; (start = nextUnit(text, '\\', edits.read)) >= 0;) {
    const [meaning, end] = readEscape(text, start)
    splice(edits, start, end, meaning)
  }
  return finishEdits(edits)
}
