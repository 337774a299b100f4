import { at as plain } from '../codepoint/at.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the code unit at an index, as text, in a `Some`, or `None` if the index is out of range.
 * Otherwise the same as `at` in `ponystring`.
 *
 * @example
 * at(-1)('abc') // => { _tag: 'Some', value: 'c' }
 */
export const at = function (index: number) {
  checkFirstCall('at', arguments, DataAt.None)
  const run = plain(index)
  return <T extends TextLike>(text: T): Option<Like<T>> => optionOf(run(text))
}
