import type { Like, TextLike } from '../core/types.js'
import { decodeURIComponent as plain } from '../encoding/url/decodeURIComponent.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes the percent escapes of a part of a URL, and returns the result in a `Right`. If an escape
 * is malformed, it returns a `Left` with the error. Otherwise the same as `decodeURIComponent` in
 * `ponystring`.
 *
 * @example
 * decodeURIComponent('%C3%A9') // => { _tag: 'Right', right: 'é' }
 * decodeURIComponent('%')._tag // => 'Left'
 */
export const decodeURIComponent = <T extends TextLike>(text: T): Either<DataError, Like<T>> =>
  attempt(() => plain(text))
