import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { match as plain } from '../regexp/match.js'
import type { Matcher } from '../regexp/types.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the first match, or with the `g` flag all matched strings, in a `Some`, or `None` if
 * nothing matches. Otherwise the same as `match` in `ponystring`.
 *
 * @example
 * match(/\d/g)('1 2') // => { _tag: 'Some', value: ['1', '2'] }
 */
export const match = function <Result = RegExpMatchArray>(
  pattern: RegExp | TextLike | Matcher<Result | null>,
) {
  checkFirstCall('match', arguments, DataAt.First)
  const run = plain(pattern)
  return (text: TextLike): Option<Result> => optionOf<Result>(run(text))
}
