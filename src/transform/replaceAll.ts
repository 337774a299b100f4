import type { Like, TextLike } from '../core/types.js'
import { replacing } from './internal/replacing.js'
import type { ReplacePattern, Replacer } from './types.js'

/**
 * `String#replaceAll`: like `replace`, for every match. A RegExp must have the `g` flag. With a
 * text pattern the search is linear in the worst case.
 *
 * @example
 * replaceAll('.', '[$&]')('a.b.c') // => 'a[.]b[.]c'
 */
export const replaceAll = <Rest extends unknown[] = string[]>(
  pattern: TextLike | RegExp | ReplacePattern,
  replacement: TextLike | Replacer<Rest>,
): (<T extends TextLike>(text: T) => Like<T>) => replacing('replaceAll', pattern, replacement, true)
