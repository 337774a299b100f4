import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { forwardFinder } from '../search/internal/exact/exact.js'
import { splitAround } from './internal/splitAround.js'

/**
 * Splits the text in two at the first separator, or returns `undefined` if there is no separator.
 * The pieces of a view share its memory. The time is linear, even in the worst case.
 *
 * @example
 * splitOnce('=')('a=b=c') // => ['a', 'b=c']
 * splitOnce('=')('a') // => undefined
 */
export const splitOnce = function (separator: TextLike) {
  checkFirstCall('splitOnce', arguments, DataAt.First)
  const needle = checkedString('splitOnce', separator)
  const find = forwardFinder(needle)
  return <T extends TextLike>(text: T): [Like<T>, Like<T>] | undefined =>
    splitAround(text, find(checkText('splitOnce', text), 0), needle.length)
}
