import type { Like, TextLike } from '../core/types.js'
import { decodeURIComponent as plain } from '../encoding/url/decodeURIComponent.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `decodeURIComponent`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * decodeURIComponent('%C3%A9') // => { _tag: 'Right', right: 'é' }
 * decodeURIComponent('%')._tag // => 'Left'
 */
export const decodeURIComponent = <T extends TextLike>(text: T): Either<Error, Like<T>> =>
  attempt(() => plain(text))
