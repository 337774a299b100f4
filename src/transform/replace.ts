import type { Like, TextLike } from '../core/types.js'
import { replacing } from './internal/replacing.js'
import type { ReplacePattern, Replacer } from './types.js'

/**
 * `String#replace`: replaces the first match, or each match of a RegExp with the `g` flag. A text
 * replacement may hold `$$`, `$&`, `` $` ``, `$'`, `$1` and `$<name>`; a function gets the match and
 * returns text or a number.
 *
 * @example
 * replace(/(?<y>\d+)-(?<m>\d+)/, '$<m>/$<y>')('2020-04') // => '04/2020'
 * replace(/\d+/g, digits => 2 * Number(digits))('3 and 4') // => '6 and 8'
 */
export const replace = <Rest extends unknown[] = string[]>(
  pattern: TextLike | RegExp | ReplacePattern,
  replacement: TextLike | Replacer<Rest>,
): (<T extends TextLike>(text: T) => Like<T>) => replacing('replace', pattern, replacement, false)
