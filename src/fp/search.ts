import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { search as plain } from '../search/search.js'
import type { Searcher } from '../search/types.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the index of the first match in a `Some`, or `None` if nothing matches. Otherwise the
 * same as `search` in `ponystring`.
 *
 * @example
 * search(/\d/)('a1') // => { _tag: 'Some', value: 1 }
 */
export const search = function (pattern: RegExp | TextLike | Searcher) {
  checkFirstCall('search', arguments, DataAt.First)
  const run = plain(pattern)
  return (text: TextLike): Option<number> => optionOf(run(text))
}
