import { charCodeAt as plain } from '../codepoint/charCodeAt.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the code unit at an index, as a number, in a `Some`, or `None` if the index is out of
 * range. Otherwise the same as `charCodeAt` in `ponystring`.
 *
 * @example
 * charCodeAt(1)('a') // => { _tag: 'None' }
 */
export const charCodeAt = function (index = 0) {
  checkFirstCall('charCodeAt', arguments, DataAt.None)
  const run = plain(index)
  return (text: TextLike): Option<number> => optionOf(run(text))
}
