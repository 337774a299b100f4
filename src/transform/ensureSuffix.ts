import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { surround } from '../core/write/surround.js'
import { standsAtEnd } from '../search/internal/exact/exact.js'

/**
 * Adds the suffix, unless the text already ends with it.
 *
 * @example
 * ['a', 'a/'].map(ensureSuffix('/')) // => ['a/', 'a/']
 */
export const ensureSuffix = function (suffix: TextLike) {
  checkFirstCall('ensureSuffix', arguments, DataAt.First)
  const affix = checkedString('ensureSuffix', suffix)
  return <T extends TextLike>(text: T): Like<T> =>
    standsAtEnd(checkText('ensureSuffix', text), affix)
      ? like(text)
      : surround('ensureSuffix', '', text, affix)
}
