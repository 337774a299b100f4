import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { splitOnce as plain } from '../transform/splitOnce.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the text before and after the first separator in a `Some`, or `None` if there is no
 * separator. Otherwise the same as `splitOnce` in `ponystring`.
 *
 * @example
 * splitOnce('=')('a=b=c') // => { _tag: 'Some', value: ['a', 'b=c'] }
 */
export const splitOnce = function (separator: TextLike) {
  checkFirstCall('splitOnce', arguments, DataAt.First)
  const run = plain(separator)
  return <T extends TextLike>(text: T): Option<[Like<T>, Like<T>]> => optionOf(run(text))
}
