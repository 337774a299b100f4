import { checkText, checkWithin, outOfRange } from '../../core/check/checks.js'
import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import { digitValue } from '../../core/read/digits.js'
import { malformed } from '../../core/read/malformed.js'
import { cut, unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { asString } from '../../core/write/convert.js'
import { unexpected } from './internal/decodeBits.js'
import { convertDigits } from './internal/radix.js'

const NAME = 'convertRadix'
const MOST_DIGITS = 10000
const PREFIX_LETTERS: Record<number, string | undefined> = { 2: 'b', 8: 'o', 16: 'x' }

/**
 * Converts a whole number, given as text, from one radix (base) to another. A radix is 2 to 36. The
 * result is exact, and its letters are in lower case.
 *
 * The number may have a sign. It may also have the prefix `0b`, `0o` or `0x` if that matches its
 * radix. The time is O(n²), so more than 10,000 digits throw a `RangeError`.
 *
 * @param from The radix that the text is written in.
 * @param to The radix of the result.
 * @example
 * convertRadix(16, 10)('0xFFFFFFFFFFFFFFFF') // => '18446744073709551615'
 * convertRadix(10, 2)('-5') // => '-101'
 */
export const convertRadix = function (from: number, to: number) {
  checkFirstCall(NAME, arguments, DataAt.None)
  checkWithin(NAME, 'a radix', from, 2, 36)
  checkWithin(NAME, 'a radix', to, 2, 36)
  const letter = PREFIX_LETTERS[from]
  const lead = new RegExp(`^[+-]?${letter ? `(?:0${letter})?` : ''}`, 'i')
  return (digits: TextLike): string => {
    const { length } = checkText(NAME, digits)
    const head = asString(cut(digits, 0, 3))
    const start = head.length - head.replace(lead, '').length
    if (length - start > MOST_DIGITS)
      throw outOfRange(NAME, `at most ${MOST_DIGITS} digits`, length - start)
    if (length === start) throw malformed(NAME, 'expected a digit', start)
    const values = Array.from({ length: length - start }, (_, place) => {
      const value = digitValue(unitAt(digits, start + place))
      if (value >= from) throw unexpected(NAME, digits, start + place)
      return value
    })
    const converted = convertDigits(values, from, to).map(value => value.toString(36))
    return converted.length === 0 ? '0' : (head[0] === '-' ? '-' : '') + converted.join('')
  }
}
