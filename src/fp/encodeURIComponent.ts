import type { Like, TextLike } from '../core/types.js'
import { encodeURIComponent as plain } from '../encoding/url/encodeURIComponent.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Percent-encodes a part of a URL, and returns the result in a `Right`. If the text has a lone
 * surrogate, it returns a `Left` with the error. Otherwise the same as `encodeURIComponent` in
 * `ponystring`.
 *
 * @example
 * encodeURIComponent('é') // => { _tag: 'Right', right: '%C3%A9' }
 * encodeURIComponent('\uD800')._tag // => 'Left'
 */
export const encodeURIComponent = <T extends TextLike>(text: T): Either<DataError, Like<T>> =>
  attempt(() => plain(text))
