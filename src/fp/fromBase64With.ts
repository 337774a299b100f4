import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { fromBase64With as plain } from '../encoding/base/fromBase64With.js'
import type { Bytes, FromBase64Options } from '../encoding/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes Base64 to bytes, with the options of `Uint8Array.fromBase64`, and returns the result in a
 * `Right`. If the text is malformed, it returns a `Left` with the error. Otherwise the same as
 * `fromBase64With` in `ponystring`.
 *
 * @example
 * fromBase64With({ alphabet: 'base64url' })('_w') // => { _tag: 'Right', right: Uint8Array.of(0xff) }
 * fromBase64With({ lastChunkHandling: 'strict' })('AQ')._tag // => 'Left'
 */
export const fromBase64With = function (options?: FromBase64Options) {
  checkFirstCall('fromBase64With', arguments, DataAt.None)
  const run = plain(options)
  return (text: TextLike): Either<DataError, Bytes> => attempt(() => run(text))
}
