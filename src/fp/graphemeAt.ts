import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike, TextRange } from '../core/types.js'
import { graphemeAt as plain } from '../segment/graphemeAt.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the range of the grapheme that contains the code unit at `index` in a `Some`, or `None` if
 * the index is out of range. Otherwise the same as `graphemeAt` in `ponystring`.
 *
 * @example
 * graphemeAt(1)('e\u0301') // => { _tag: 'Some', value: { start: 0, end: 2 } }
 */
export const graphemeAt = function (index: number) {
  checkFirstCall('graphemeAt', arguments, DataAt.None)
  const run = plain(index)
  return (text: TextLike): Option<TextRange> => optionOf(run(text))
}
