import { unescapeJs as plain } from '../codepoint/unescapeJs.js'
import type { Like, TextLike } from '../core/types.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `unescapeJs`, with a `Left` in place of throwing on bad data.
 *
 * @example
 * unescapeJs('\\x61') // => { _tag: 'Right', right: 'a' }
 * unescapeJs('\\x')._tag // => 'Left'
 */
export const unescapeJs = <T extends TextLike>(text: T): Either<Error, Like<T>> =>
  attempt(() => plain(text))
