import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { checkGlobal } from '../regexp/internal/protocol.js'
import { replacing } from './internal/replacing.js'
import type { ReplacePattern, Replacer } from './types.js'

/**
 * Replaces every match, like `String#replaceAll`, and takes the same replacements as `replace`. A
 * RegExp must have the `g` flag. If the pattern is a string or a view, the search takes linear time
 * even in the worst case.
 *
 * @param pattern A RegExp, or a text to find literally.
 * @example
 * replaceAll('.', '[$&]')('a.b.c') // => 'a[.]b[.]c'
 */
export const replaceAll = function <Rest extends unknown[] = string[]>(
  pattern: TextLike | RegExp | ReplacePattern,
  replacement: TextLike | Replacer<Rest>,
): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall('replaceAll', arguments, DataAt.Both)
  checkGlobal('replaceAll', pattern)
  return replacing('replaceAll', pattern, replacement, true)
}
