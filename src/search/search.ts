import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { toRegExp } from '../regexp/internal/private.js'
import { hookOf } from '../regexp/internal/protocol.js'
import type { Searcher } from './types.js'

/**
 * Returns the index of the first match of a RegExp, or -1, as `String#search` does. A string or
 * view is read as the source of a RegExp. To look for literal text, use `indexOf`.
 *
 * @example
 * search(/\d/)('area 51') // => 5
 */
export const search = function (pattern: RegExp | TextLike | Searcher): (text: TextLike) => number {
  checkFirstCall('search', arguments, DataAt.First)
  const hook = hookOf<number>('search', pattern, Symbol.search)
  if (hook) return text => hook(checkedString('search', text))
  const regexp = toRegExp('search', pattern)
  return text => checkedString('search', text).search(regexp)
}
