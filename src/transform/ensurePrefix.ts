import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { surround } from '../core/write/surround.js'
import { standsAt } from '../search/internal/exact/exact.js'

/**
 * Adds the prefix, unless the text already starts with it.
 *
 * @example
 * ['a', '/a'].map(ensurePrefix('/')) // => ['/a', '/a']
 */
export const ensurePrefix = function (prefix: TextLike) {
  checkFirstCall('ensurePrefix', arguments, DataAt.First)
  const affix = checkedString('ensurePrefix', prefix)
  return <T extends TextLike>(text: T): Like<T> =>
    standsAt(checkText('ensurePrefix', text), affix, 0)
      ? like(text)
      : surround('ensurePrefix', affix, text, '')
}
