import { codePointAt as plain } from '../codepoint/codePointAt.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the code point at an index in a `Some`, or `None` if the index is out of range. Otherwise
 * the same as `codePointAt` in `ponystring`.
 *
 * @example
 * codePointAt(0)('𠮷') // => { _tag: 'Some', value: 0x20bb7 }
 */
export const codePointAt = function (index = 0) {
  checkFirstCall('codePointAt', arguments, DataAt.None)
  const run = plain(index)
  return (text: TextLike): Option<number> => optionOf(run(text))
}
