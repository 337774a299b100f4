import type { Like, TextLike } from '../core/types.js'
import { splitOnce as plain } from '../transform/splitOnce.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * The root's `splitOnce`, with `None` in place of `undefined`.
 *
 * @example
 * splitOnce('=')('a=b=c') // => { _tag: 'Some', value: ['a', 'b=c'] }
 */
export const splitOnce = (separator: TextLike) => {
  const run = plain(separator)
  return <T extends TextLike>(text: T): Option<[Like<T>, Like<T>]> => optionOf(run(text))
}
