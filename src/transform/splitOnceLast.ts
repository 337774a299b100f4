import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { backwardFinder } from '../search/internal/exact/exact.js'
import { splitAround } from './internal/splitAround.js'

/**
 * Splits the text in two at the last separator, or returns `undefined` if there is no separator.
 * The pieces of a view share its memory. The time is linear, even in the worst case.
 *
 * @example
 * splitOnceLast('=')('a=b=c') // => ['a=b', 'c']
 * splitOnceLast('=')('a') // => undefined
 */
export const splitOnceLast = function (separator: TextLike) {
  checkFirstCall('splitOnceLast', arguments, DataAt.First)
  const needle = checkedString('splitOnceLast', separator)
  const find = backwardFinder(needle)
  return <T extends TextLike>(text: T): [Like<T>, Like<T>] | undefined =>
    splitAround(text, find(text, checkText('splitOnceLast', text).length), needle.length)
}
