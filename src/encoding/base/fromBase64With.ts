import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import { checkOptions } from '../../core/check/options.js'
import type { TextLike } from '../../core/types.js'
import type { Bytes, FromBase64Options } from '../types.js'
import { alphabetOf, choiceOf } from './internal/base64Options.js'
import { decodeBits } from './internal/decodeBits.js'
import { decodeStrictly, decodeWholeChunks } from './internal/lastChunk.js'

const NAME = 'fromBase64With'

const DECODERS = {
  loose: decodeBits,
  strict: decodeStrictly,
  'stop-before-partial': decodeWholeChunks,
}

/**
 * Decodes Base64 to bytes, with the options and defaults of `Uint8Array.fromBase64`. Whitespace is
 * ignored, and malformed text throws a `SyntaxError` with its `offset`. O(n).
 *
 * Base64 comes in chunks of four characters, and `lastChunkHandling` says how the text may end:
 *
 * | Value | The last chunk |
 * | --- | --- |
 * | `'loose'`, the default | May lack its padding, and its unused bits are ignored |
 * | `'strict'` | Must be padded, and its unused bits must be 0 |
 * | `'stop-before-partial'` | Is left out if it has fewer than four characters |
 *
 * As in that method, an unknown value of an option throws a `TypeError`.
 *
 * @example
 * fromBase64With({ alphabet: 'base64url' })('-_8=') // => Uint8Array.of(0xfb, 0xff)
 * fromBase64With({ lastChunkHandling: 'strict' })('AQ') // throws SyntaxError
 * fromBase64With({ lastChunkHandling: 'stop-before-partial' })('AQIDBA') // => Uint8Array.of(1, 2, 3)
 */
export const fromBase64With = function (options: FromBase64Options = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  const given = checkOptions(NAME, options, { alphabet: 'string', lastChunkHandling: 'string' })
  const alphabet = alphabetOf(NAME, given.alphabet)
  const handlings = Object.keys(DECODERS) as (keyof typeof DECODERS)[]
  const decode = DECODERS[choiceOf(NAME, 'lastChunkHandling', given.lastChunkHandling, handlings)]
  return (text: TextLike): Bytes => decode(NAME, alphabet, text)
}
