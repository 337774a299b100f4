import type { Like, TextLike } from '../core/types.js'
import { decodeURI as plain } from '../encoding/url/decodeURI.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Decodes the percent escapes of a whole URL, and returns the result in a `Right`. If an escape is
 * malformed, it returns a `Left` with the error. Otherwise the same as `decodeURI` in `ponystring`.
 *
 * @example
 * decodeURI('%C3%A9') // => { _tag: 'Right', right: 'é' }
 * decodeURI('%')._tag // => 'Left'
 */
export const decodeURI = <T extends TextLike>(text: T): Either<DataError, Like<T>> =>
  attempt(() => plain(text))
