import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import { checkOptions } from '../../core/check/options.js'
import type { TextLike } from '../../core/types.js'
import type { BytesLike, ToBase64Options } from '../types.js'
import { BASE64 } from './internal/alphabets.js'
import { alphabetOf } from './internal/base64Options.js'
import { encodeBits } from './internal/encodeBits.js'

const NAME = 'toBase64With'

/** The longest string is a multiple of four long, so padding never takes a result past the limit. */
const padded = (digits: string): string => digits + '==='.slice((digits.length + 3) % 4)

const unpadded = (encoded: string): string => {
  const start = encoded.indexOf('=', encoded.length - 2)
  return start < 0 ? encoded : encoded.slice(0, start)
}

/**
 * Encodes bytes or text as Base64, with the options and defaults of `Uint8Array#toBase64`. Text is
 * first encoded as UTF-8. O(n).
 *
 * As in that method, the URL-safe alphabet is padded too unless you set `omitPadding`, and an
 * unknown alphabet throws a `TypeError`.
 *
 * @example
 * toBase64With({ alphabet: 'base64url' })(Uint8Array.of(0xfb, 0xff)) // => '-_8='
 * toBase64With({ omitPadding: true })('é') // => 'w6k'
 */
export const toBase64With = function (options: ToBase64Options = {}) {
  checkFirstCall(NAME, arguments, DataAt.None, 'bytes')
  const given = checkOptions(NAME, options, { alphabet: 'string', omitPadding: 'boolean' })
  const alphabet = alphabetOf(NAME, given.alphabet)
  const isPadded = !given.omitPadding
  return (bytesOrText: BytesLike | TextLike): string => {
    const encoded = encodeBits(NAME, alphabet, bytesOrText, isPadded)
    // A Buffer takes no such option: it pads the standard alphabet, and not the other.
    if (isPadded === (alphabet === BASE64)) return encoded
    return isPadded ? padded(encoded) : unpadded(encoded)
  }
}
