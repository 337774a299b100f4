import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { matchAt as plain } from '../regexp/matchAt.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the match that starts exactly at an index in a `Some`, or `None` if no match starts
 * there. Otherwise the same as `matchAt` in `ponystring`.
 *
 * @example
 * matchAt(/b/, 1)('ab') // => { _tag: 'Some', value: ['b'] }
 */
export const matchAt = function (regexp: RegExp, index: number) {
  checkFirstCall('matchAt', arguments, DataAt.First)
  const run = plain(regexp, index)
  return (text: TextLike): Option<RegExpExecArray> => optionOf(run(text))
}
