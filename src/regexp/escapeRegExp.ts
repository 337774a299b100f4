import type { Like, TextLike } from '../core/types.js'
import { escapePoints } from '../core/write/escape.js'
import { escapeOf } from './internal/escapeOf.js'

/**
 * Escapes the text so that a RegExp matches it literally, like `RegExp.escape`. The result is safe
 * anywhere in a pattern, and under any flags. O(n).
 *
 * It is for JavaScript's RegExp alone, since other engines read its escapes differently. In
 * PostgreSQL, `\x6aane` does not find "jane", because `\x` takes every hex digit after it. To search
 * a database for a user's text, use `sqlLike`.
 *
 * @example
 * escapeRegExp('(1.5)') // => '\\(1\\.5\\)'
 * escapeRegExp('jane') // => '\\x6aane'
 * escapeRegExp('1-9') // => '\\x31\\x2d9'
 */
export const escapeRegExp = <T extends TextLike>(text: T): Like<T> =>
  escapePoints('escapeRegExp', text, escapeOf)
