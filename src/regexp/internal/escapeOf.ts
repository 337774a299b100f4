import { isAlphanumeric, lowerHex } from '../../core/read/digits.js'
import { isSurrogate } from '../../core/read/read.js'
import { isSpace } from '../../core/read/space.js'
import { stringOfPoint } from '../../core/write/convert.js'

const SYNTAX = '^$\\.*+?()[]{}|/'
/** Harmless alone, but special in some class or group, and not escapable under the u flag. */
const PUNCTUATORS = ',-=<>#&!%:;@~\'`"'
/** The letters that stand for U+0009 to U+000D. */
const CONTROLS = 'tnvfr'

/** What `RegExp.escape` writes for the code point at this index, if it changes it. */
export const escapeOf = (codePoint: number, index: number): string | undefined => {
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
