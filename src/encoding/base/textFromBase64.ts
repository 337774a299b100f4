import { malformed } from '../../core/check/checks.js'
import type { TextLike } from '../../core/types.js'
import { stringOfUtf8 } from '../charset/internal/utf8Decode.js'
import { BASE64 } from './internal/alphabets.js'
import { decodeBits } from './internal/decodeBits.js'

const NAME = 'textFromBase64'

/**
 * The string that `toBase64` was given, a leading U+FEFF included. Bytes that are not UTF-8 are a
 * `SyntaxError`. O(n).
 *
 * @example
 * textFromBase64('w6k/') // => 'é?'
 */
export const textFromBase64 = (text: TextLike): string =>
  stringOfUtf8(NAME, decodeBits(NAME, BASE64, text), offset => {
    throw malformed(
      NAME,
      'invalid utf-8',
      offset,
      ' of the decoded bytes; for binary data use fromBase64',
    )
  })
