import { checkChoice } from '../core/check/checks.js'
import { upperHex } from '../core/read/digits.js'
import { highOf, lowOf, peek, Plane } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { escapePoints } from '../core/write/escape.js'

/** The letters that stand for U+0008 to U+000D. */
const CONTROLS = 'btnvfr'

const unitEscape = (unit: number): string => `\\u${upperHex(unit, 4)}`

/**
 * Printable ASCII that means the same text inside a JavaScript string literal, in any of the three
 * kinds of quote. A code point above U+FFFF is `\u{…}`, or in the `'es5'` style a pair. This does
 * not make text safe inside HTML's `<script>`; `json` does. O(n).
 *
 * @example
 * escapeJs()('𠮷 "é"\n') // => '\\u{20BB7} \\"\\u00E9\\"\\n'
 * escapeJs('es5')('𠮷') // => '\\uD842\\uDFB7'
 */
export const escapeJs = (style: 'es5' | 'es6' = 'es6') => {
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
