import { at as plain } from '../codepoint/at.js'
import type { Like, TextLike } from '../core/types.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * The root's `at`, with `None` in place of `undefined`.
 *
 * @example
 * at(-1)('abc') // => { _tag: 'Some', value: 'c' }
 */
export const at = (index: number) => {
  const run = plain(index)
  return <T extends TextLike>(text: T): Option<Like<T>> => optionOf(run(text))
}
