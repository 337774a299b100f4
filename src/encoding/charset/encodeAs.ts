import { checkText } from '../../core/check/checks.js'
import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import { checkOptions } from '../../core/check/options.js'
import type { TextLike } from '../../core/types.js'
import { surround } from '../../core/write/surround.js'
import type { Bytes, EncodeOptions, Encoding } from '../types.js'
import { encoderOf } from './internal/encoders.js'
import { checkEncoding } from './internal/labels.js'

/**
 * Encodes the text as bytes, in an encoding that you name. A character that the encoding lacks
 * throws a `RangeError`. The Unicode encodings write a lone surrogate as U+FFFD, as `TextEncoder`
 * does. O(n).
 *
 * @example
 * encodeAs('utf-16be', { bom: true })('é') // => Uint8Array.of(0xfe, 0xff, 0, 0xe9)
 * encodeAs('windows-1252')('€') // => Uint8Array.of(0x80)
 * encodeAs('ascii')('é') // throws RangeError
 */
export const encodeAs = function (encoding: Encoding, options: EncodeOptions = {}) {
  checkFirstCall('encodeAs', arguments, DataAt.First)
  const label = checkEncoding('encodeAs', encoding)
  const { bom } = checkOptions('encodeAs', options, { bom: 'boolean' })
  if (bom && !/^utf/.test(label)) throw new RangeError(`encodeAs: ${label} has no byte order mark`)
  const encode = encoderOf('encodeAs', label)
  return (text: TextLike): Bytes =>
    encode(surround('encodeAs', bom ? '\uFEFF' : '', checkText('encodeAs', text), ''))
}
