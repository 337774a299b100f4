import { checkChoice } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { upperHex } from '../core/read/digits.js'
import { highOf, lowOf, peek, Plane } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { escapePoints } from '../core/write/escape.js'

/** The letters that stand for U+0008 to U+000D. */
const CONTROLS = 'btnvfr'

const unitEscape = (unit: number): string => `\\u${upperHex(unit, 4)}`

/**
 * Escapes the text for a JavaScript string literal, in single quotes, double quotes or backticks.
 * The result is printable ASCII. A code point above U+FFFF becomes `\u{…}`, or two `\u` escapes in
 * the `'es5'` style. O(n).
 *
 * This does not make text safe inside an HTML `<script>` element. Use `json` for that.
 *
 * @param style The oldest JavaScript that has to read the result.
 * @example
 * escapeJs()('𠮷 "é"\n') // => '\\u{20BB7} \\"\\u00E9\\"\\n'
 * escapeJs('es5')('𠮷') // => '\\uD842\\uDFB7'
 */
export const escapeJs = function (style: 'es5' | 'es6' = 'es6') {
  checkFirstCall('escapeJs', arguments, DataAt.First)
  const hasBraces = checkChoice('escapeJs', style, ['es5', 'es6']) === 1
  return <T extends TextLike>(text: T): Like<T> =>
    escapePoints('escapeJs', text, (codePoint, index) => {
      if (codePoint >= 0x20 && codePoint < 0x7f) {
        const char = String.fromCharCode(codePoint)
        const opensHole = char === '$' && peek(text, index + 1) === 0x7b
        return opensHole || '\\\'"`'.indexOf(char) >= 0 ? `\\${char}` : undefined
      }
      if (codePoint >= 0x08 && codePoint <= 0x0d) return `\\${CONTROLS[codePoint - 0x08]}`
      if (codePoint < Plane.Astral) return unitEscape(codePoint)
      return hasBraces
        ? `\\u{${upperHex(codePoint, 0)}}`
        : unitEscape(highOf(codePoint)) + unitEscape(lowOf(codePoint))
    })
}
