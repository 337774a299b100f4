import { isText } from '../../core/check/checks.js'
import type { TextLike } from '../../core/types.js'
import { payloadOf } from '../charset/internal/bytes.js'
import type { BytesLike } from '../types.js'
import { Base58, BASE58, convertKeepingZeros, tooLongForBase58 } from './internal/base58.js'

/**
 * Encodes bytes or text as Base58, in Bitcoin's alphabet. Text is first encoded as UTF-8. The time
 * is O(n²), so more than 4,096 bytes throw a `RangeError`.
 *
 * @example
 * toBase58('Hello World!') // => '2NEpo7TZRRrLZSi2U'
 */
export const toBase58 = (bytesOrText: BytesLike | TextLike): string => {
  if (isText(bytesOrText) && bytesOrText.length > Base58.MostBytes)
    throw tooLongForBase58('toBase58')
  const bytes = payloadOf('toBase58', bytesOrText)
  if (bytes.length > Base58.MostBytes) throw tooLongForBase58('toBase58')
  return convertKeepingZeros(bytes, 256, 58)
    .map(digit => BASE58[digit])
    .join('')
}
