import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { closest as plain } from '../search/closest.js'
import type { DistanceOptions } from '../search/types.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the candidate that is closest to the text in a `Some`, or `None` if no candidate is close
 * enough. Otherwise the same as `closest` in `ponystring`.
 *
 * @example
 * closest(['commit'], { max: 2 })('comit') // => { _tag: 'Some', value: 'commit' }
 */
export const closest = function <Candidate extends TextLike>(
  candidates: Iterable<Candidate>,
  options?: DistanceOptions,
) {
  checkFirstCall('closest', arguments, DataAt.First)
  const run = plain(candidates, options)
  return (text: TextLike): Option<Candidate> => optionOf(run(text))
}
