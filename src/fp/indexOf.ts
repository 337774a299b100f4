import type { TextLike } from '../core/types.js'
import { indexOf as plain } from '../search/indexOf.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * The root's `indexOf`, with `None` in place of -1.
 *
 * @example
 * indexOf('a')('aba') // => { _tag: 'Some', value: 0 }
 */
export const indexOf = (needle: TextLike, position?: number) => {
  const run = plain(needle, position)
  return (text: TextLike): Option<number> => optionOf(run(text))
}
