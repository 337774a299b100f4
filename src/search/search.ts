import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { toRegExp } from '../regexp/internal/private.js'
import { hookOf } from '../regexp/internal/protocol.js'
import type { Searcher } from './types.js'

/**
 * `String#search`: the index of the first match, or -1. Text is taken as the source of a RegExp;
 * to look for it literally, use `indexOf`.
 *
 * @example
 * search(/\d/)('area 51') // => 5
 */
export const search = (pattern: RegExp | TextLike | Searcher): ((text: TextLike) => number) => {
  const hook = hookOf<number>('search', pattern, Symbol.search)
  if (hook) return text => hook(checkedString('search', text))
  const regexp = toRegExp('search', pattern)
  return text => checkedString('search', text).search(regexp)
}
