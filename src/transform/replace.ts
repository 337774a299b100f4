import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { replacing } from './internal/replacing.js'
import type { ReplacePattern, Replacer } from './types.js'

/**
 * Replaces the first match, like `String#replace`. A RegExp with the `g` flag replaces every match.
 * In a replacement that is text, `$$`, `$&`, `` $` ``, `$'`, `$1` and `$<name>` have their usual
 * meanings. A replacement function gets the match, and returns text or a number.
 *
 * @param pattern A RegExp, or a text to find literally.
 * @example
 * replace(/(?<y>\d+)-(?<m>\d+)/, '$<m>/$<y>')('2020-04') // => '04/2020'
 * replace(/\d+/g, digits => 2 * Number(digits))('3 and 4') // => '6 and 8'
 */
export const replace = function <Rest extends unknown[] = string[]>(
  pattern: TextLike | RegExp | ReplacePattern,
  replacement: TextLike | Replacer<Rest>,
): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall('replace', arguments, DataAt.Both)
  return replacing('replace', pattern, replacement, false)
}
