import type { Like, TextLike } from '../core/types.js'
import { encodeURI as plain } from '../encoding/url/encodeURI.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `encodeURI`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * encodeURI('é') // => { _tag: 'Right', right: '%C3%A9' }
 * encodeURI('\uD800')._tag // => 'Left'
 */
export const encodeURI = <T extends TextLike>(text: T): Either<Error, Like<T>> =>
  attempt(() => plain(text))
