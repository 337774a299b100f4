import { isAlphanumeric, lowerHex } from '../core/read/digits.js'
import { isSurrogate } from '../core/read/read.js'
import { isSpace } from '../core/read/space.js'
import type { Like, TextLike } from '../core/types.js'
import { stringOfPoint } from '../core/write/convert.js'
import { escapePoints } from '../core/write/escape.js'

const SYNTAX = '^$\\.*+?()[]{}|/'
/** Harmless alone, but special in some class or group, and not escapable under the u flag. */
const PUNCTUATORS = ',-=<>#&!%:;@~\'`"'
/** The letters that stand for U+0009 to U+000D. */
const CONTROLS = 'tnvfr'

const escapeOf = (codePoint: number, index: number): string | undefined => {
  if (codePoint >= 0x09 && codePoint <= 0x0d) return `\\${CONTROLS[codePoint - 0x09]}`
  const char = stringOfPoint(codePoint)
  if (SYNTAX.indexOf(char) >= 0) return `\\${char}`
  // A first letter or digit could continue an escape that comes before the text.
  const isUnsafe =
    (index === 0 && isAlphanumeric(codePoint)) ||
    PUNCTUATORS.indexOf(char) >= 0 ||
    isSpace(codePoint) ||
    isSurrogate(codePoint)
  if (!isUnsafe) return undefined
  return codePoint < 0x100 ? `\\x${lowerHex(codePoint, 2)}` : `\\u${lowerHex(codePoint, 4)}`
}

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
