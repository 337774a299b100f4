import type { Like, TextLike } from '../core/types.js'
import { encodeURI as plain } from '../encoding/url/encodeURI.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Percent-encodes a whole URL, and returns the result in a `Right`. If the text has a lone
 * surrogate, it returns a `Left` with the error. Otherwise the same as `encodeURI` in `ponystring`.
 *
 * @example
 * encodeURI('é') // => { _tag: 'Right', right: '%C3%A9' }
 * encodeURI('\uD800')._tag // => 'Left'
 */
export const encodeURI = <T extends TextLike>(text: T): Either<DataError, Like<T>> =>
  attempt(() => plain(text))
