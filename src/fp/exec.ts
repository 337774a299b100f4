import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { exec as plain } from '../regexp/exec.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the first match at or after an index in a `Some`, or `None` if nothing matches. Otherwise
 * the same as `exec` in `ponystring`.
 *
 * @example
 * exec(/a/, 1)('ab') // => { _tag: 'None' }
 */
export const exec = function (regexp: RegExp, from = 0) {
  checkFirstCall('exec', arguments, DataAt.First)
  const run = plain(regexp, from)
  return (text: TextLike): Option<RegExpExecArray> => optionOf(run(text))
}
