import type { TextLike } from '../core/types.js'
import { lastIndexOf as plain } from '../search/lastIndexOf.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * The root's `lastIndexOf`, with `None` in place of -1.
 *
 * @example
 * lastIndexOf('x')('aba') // => { _tag: 'None' }
 */
export const lastIndexOf = (needle: TextLike, position?: number) => {
  const run = plain(needle, position)
  return (text: TextLike): Option<number> => optionOf(run(text))
}
