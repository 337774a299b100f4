import type { TextLike } from '../core/types.js'
import { exec as plain } from '../regexp/exec.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * The root's `exec`, with `None` in place of `null`.
 *
 * @example
 * exec(/a/, 1)('ab') // => { _tag: 'None' }
 */
export const exec = (regexp: RegExp, from = 0) => {
  const run = plain(regexp, from)
  return (text: TextLike): Option<RegExpExecArray> => optionOf(run(text))
}
