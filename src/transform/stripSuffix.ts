import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { cut, like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { standsAtEnd } from '../search/internal/exact/exact.js'

/**
 * Removes the suffix once, if the text ends with it. For a view, the result shares the view's
 * memory.
 *
 * @example
 * stripSuffix('.js')('a.js.js') // => 'a.js'
 */
export const stripSuffix = function (suffix: TextLike) {
  checkFirstCall('stripSuffix', arguments, DataAt.First)
  const affix = checkedString('stripSuffix', suffix)
  return <T extends TextLike>(text: T): Like<T> =>
    standsAtEnd(checkText('stripSuffix', text), affix)
      ? cut(text, 0, text.length - affix.length)
      : like(text)
}
