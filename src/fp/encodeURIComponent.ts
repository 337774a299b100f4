import type { Like, TextLike } from '../core/types.js'
import { encodeURIComponent as plain } from '../encoding/url/encodeURIComponent.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `encodeURIComponent`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * encodeURIComponent('é') // => { _tag: 'Right', right: '%C3%A9' }
 * encodeURIComponent('\uD800')._tag // => 'Left'
 */
export const encodeURIComponent = <T extends TextLike>(text: T): Either<Error, Like<T>> =>
  attempt(() => plain(text))
