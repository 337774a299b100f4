import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { forwardFinder } from './internal/exact/exact.js'

/**
 * Counts the exact occurrences of the needle, without overlaps. An empty needle gives 0. The time
 * is linear, even in the worst case.
 *
 * @param needle The text to look for.
 * @example
 * count('aa')('aaaaa') // => 2
 */
export const count = function (needle: TextLike) {
  checkFirstCall('count', arguments, DataAt.First)
  const sought = checkedString('count', needle)
  const find = forwardFinder(sought)
  return (text: TextLike): number => {
    checkText('count', text)
    let total = 0
    for (
      let index = sought ? find(text, 0) : -1;
      index >= 0;
      index = find(text, index + sought.length)
    )
      total++
    return total
  }
}
