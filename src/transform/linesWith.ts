import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { Like, TextLike } from '../core/types.js'
import { splitLines } from './internal/splitLines.js'

const NAME = 'linesWith'

/**
 * Splits the text into lines as `lines` does, with an option. With `unicodeEnds: false`, only LF,
 * CR LF and CR end a line. JSON Lines need that, since `JSON.stringify` does not escape U+2028 or
 * U+2029. O(n).
 *
 * @example
 * linesWith({ unicodeEnds: false })('"a\u2028b"\r\n{}\n') // => ['"a\u2028b"', '{}']
 */
export const linesWith = function (options: { readonly unicodeEnds?: boolean } = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  const { unicodeEnds = true } = checkOptions(NAME, options, { unicodeEnds: 'boolean' })
  return <T extends TextLike>(text: T): Like<T>[] => splitLines(NAME, text, unicodeEnds)
}
