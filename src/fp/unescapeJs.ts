import { unescapeJs as plain } from '../codepoint/unescapeJs.js'
import type { Like, TextLike } from '../core/types.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Reads the escapes of a JavaScript string literal, and returns the result in a `Right`. If an
 * escape is malformed, it returns a `Left` with the error. Otherwise the same as `unescapeJs` in
 * `ponystring`.
 *
 * @example
 * unescapeJs('\\x61') // => { _tag: 'Right', right: 'a' }
 * unescapeJs('\\x')._tag // => 'Left'
 */
export const unescapeJs = <T extends TextLike>(text: T): Either<DataError, Like<T>> =>
  attempt(() => plain(text))
