import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { splitOnceLast as plain } from '../transform/splitOnceLast.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the text before and after the last separator in a `Some`, or `None` if there is no
 * separator. Otherwise the same as `splitOnceLast` in `ponystring`.
 *
 * @example
 * splitOnceLast('=')('a=b=c') // => { _tag: 'Some', value: ['a=b', 'c'] }
 */
export const splitOnceLast = function (separator: TextLike) {
  checkFirstCall('splitOnceLast', arguments, DataAt.First)
  const run = plain(separator)
  return <T extends TextLike>(text: T): Option<[Like<T>, Like<T>]> => optionOf(run(text))
}
