import type { Like, TextLike } from '../core/types.js'
import { decodeURI as plain } from '../encoding/url/decodeURI.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `decodeURI`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * decodeURI('%C3%A9') // => { _tag: 'Right', right: 'é' }
 * decodeURI('%')._tag // => 'Left'
 */
export const decodeURI = <T extends TextLike>(text: T): Either<Error, Like<T>> =>
  attempt(() => plain(text))
