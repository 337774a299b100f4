import { checkText } from '../../core/check/checks.js'
import { unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import type { Bytes } from '../types.js'
import { Base58, BASE58, convertKeepingZeros, tooLongForBase58 } from './internal/base58.js'
import { unexpected } from './internal/decodeBits.js'

/**
 * Decodes Base58, in Bitcoin's alphabet, to bytes. Any other character throws a `SyntaxError` that
 * has its `offset`. The time is O(n²), so more than 4,096 bytes throw a `RangeError`.
 *
 * @example
 * fromBase58('112') // => Uint8Array.of(0, 0, 1)
 */
export const fromBase58 = (text: TextLike): Bytes => {
  const { length } = checkText('fromBase58', text)
  if (length > Base58.MostDigits) throw tooLongForBase58('fromBase58')
  const digits = Array.from({ length }, (_, index) => {
    const digit = BASE58.indexOf(String.fromCharCode(unitAt(text, index)))
    if (digit < 0) throw unexpected('fromBase58', text, index)
    return digit
  })
  const bytes = convertKeepingZeros(digits, 58, 256)
  if (bytes.length > Base58.MostBytes) throw tooLongForBase58('fromBase58')
  return Uint8Array.from(bytes)
}
