import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { indexOf as plain } from '../search/indexOf.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the first index of the needle in a `Some`, or `None` if the text does not contain it.
 * Otherwise the same as `indexOf` in `ponystring`.
 *
 * @example
 * indexOf('a')('aba') // => { _tag: 'Some', value: 0 }
 */
export const indexOf = function (needle: TextLike, position?: number) {
  checkFirstCall('indexOf', arguments, DataAt.First)
  const run = plain(needle, position)
  return (text: TextLike): Option<number> => optionOf(run(text))
}
