import { checkNumber, checkText, isText } from '../core/check/checks.js'
import { resultFor } from '../core/read/order.js'
import { cut, like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { toRegExp } from '../regexp/internal/private.js'
import { hookOf } from '../regexp/internal/protocol.js'
import { forwardFinder, Needle } from '../search/internal/exact.js'
import type { Splitter } from './types.js'

type Split = <T extends TextLike>(text: T) => Like<T>[]

const byNeedle = (needle: string, limit: number): Split => {
  const find = forwardFinder(needle)
  return text => {
    if (typeof text === 'string' && needle.length <= Needle.Short)
      return text.split(needle, limit) as Like<typeof text>[]
    const { length } = checkText('split', text)
    const pieces = []
    for (let start = 0; pieces.length < limit && (needle ? start <= length : start < length);) {
      const found = needle ? find(text, start) : start + 1
      const end = found < 0 ? length : found
      pieces.push(cut(text, start, end))
      start = end + needle.length
    }
    return pieces
  }
}

const throughString =
  (cutUp: (string: string) => string[]): Split =>
  text => {
    const pieces = cutUp(checkedString('split', text))
    if (typeof text === 'string' || !Array.isArray(pieces)) return pieces as Like<typeof text>[]
    // A capture that took no part in the match is undefined.
    return pieces.map(piece => (typeof piece === 'string' ? resultFor(text, piece) : piece))
  }

/**
 * `String#split`: at most `limit` pieces, with a RegExp's captures among them. Cut by text, the
 * pieces of a view share its memory, and the time is linear in the worst case.
 *
 * @example
 * split(',')('a,b,,c') // => ['a', 'b', '', 'c']
 * split(/ ([;:]) /, 3)('a ; b : c') // => ['a', ';', 'b']
 */
export const split = (
  separator: TextLike | RegExp | Splitter | undefined,
  limit?: number,
): (<T extends TextLike>(text: T) => Like<T>[]) => {
  const most = (limit === undefined ? -1 : checkNumber('split', limit)) >>> 0
  if (separator === undefined)
    return text => [like<typeof text>(checkText('split', text))].slice(0, most)
  const hook = hookOf<string[]>('split', separator, Symbol.split)
  if (hook) return throughString(string => hook(string, limit))
  if (isText(separator)) return byNeedle(checkedString('split', separator), most)
  const regexp = toRegExp('split', separator)
  return throughString(string => string.split(regexp, limit))
}
