import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike, TextRange } from '../core/types.js'
import { find as plain } from '../search/find.js'
import type { FindOptions } from '../search/types.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the range of the first match in a `Some`, or `None` if nothing matches. Otherwise the
 * same as `find` in `ponystring`.
 *
 * @example
 * find('é')('cafe\u0301') // => { _tag: 'Some', value: { start: 3, end: 5 } }
 */
export const find = function (needle: TextLike, options?: FindOptions) {
  checkFirstCall('find', arguments, DataAt.First)
  const run = plain(needle, options)
  return (text: TextLike): Option<TextRange> => optionOf(run(text))
}
