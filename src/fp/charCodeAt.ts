import { charCodeAt as plain } from '../codepoint/charCodeAt.js'
import type { TextLike } from '../core/types.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * The root's `charCodeAt`, with `None` in place of `NaN`.
 *
 * @example
 * charCodeAt(1)('a') // => { _tag: 'None' }
 */
export const charCodeAt = (index = 0) => {
  const run = plain(index)
  return (text: TextLike): Option<number> => optionOf(run(text))
}
