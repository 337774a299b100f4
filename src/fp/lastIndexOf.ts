import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { lastIndexOf as plain } from '../search/lastIndexOf.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the last index of the needle in a `Some`, or `None` if the text does not contain it.
 * Otherwise the same as `lastIndexOf` in `ponystring`.
 *
 * @example
 * lastIndexOf('x')('aba') // => { _tag: 'None' }
 */
export const lastIndexOf = function (needle: TextLike, position?: number) {
  checkFirstCall('lastIndexOf', arguments, DataAt.First)
  const run = plain(needle, position)
  return (text: TextLike): Option<number> => optionOf(run(text))
}
