import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { surround as between } from '../core/write/surround.js'

/**
 * Puts `before` in front of the text and `after` behind it. Without `after`, it puts `before` on
 * both sides. It escapes nothing in the text.
 *
 * @example
 * surround('"')('a') // => '"a"'
 * surround('(', ')')('a') // => '(a)'
 */
export const surround = function (before: TextLike, after: TextLike = before) {
  checkFirstCall('surround', arguments, DataAt.Both)
  const head = checkedString('surround', before)
  const tail = checkedString('surround', after)
  return <T extends TextLike>(text: T): Like<T> =>
    between('surround', head, checkText('surround', text), tail)
}
