import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { cut, like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { standsAt } from '../search/internal/exact/exact.js'

/**
 * Removes the prefix once, if the text starts with it. For a view, the result shares the view's
 * memory.
 *
 * @example
 * stripPrefix('v')('v1.2') // => '1.2'
 */
export const stripPrefix = function (prefix: TextLike) {
  checkFirstCall('stripPrefix', arguments, DataAt.First)
  const affix = checkedString('stripPrefix', prefix)
  return <T extends TextLike>(text: T): Like<T> =>
    standsAt(checkText('stripPrefix', text), affix, 0)
      ? cut(text, affix.length, text.length)
      : like(text)
}
