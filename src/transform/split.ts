import { checkNumber, checkPieces, checkText, isText, Limit } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { resultFor } from '../core/read/order.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { isPlain, toRegExp } from '../regexp/internal/private.js'
import { hookOf } from '../regexp/internal/protocol.js'
import { Rest, type Split, splitByNeedle } from './internal/splitByNeedle.js'
import type { Splitter } from './types.js'

const throughString =
  (cutUp: (string: string) => string[]): Split =>
  text => {
    const pieces = cutUp(checkedString('split', text))
    if (typeof text === 'string' || !Array.isArray(pieces)) return pieces as Like<typeof text>[]
    // A capture that took no part in the match is undefined.
    return pieces.map(piece => (typeof piece === 'string' ? resultFor(text, piece) : piece))
  }

/**
 * Splits the text at each separator, like `String#split`, into at most `limit` pieces. The captures
 * of a RegExp are among the pieces. More than 25 million pieces throw a `RangeError`.
 *
 * If the separator is a string or a view, the time is linear even in the worst case, and the pieces
 * of a view share its memory.
 *
 * @example
 * split(',')('a,b,,c') // => ['a', 'b', '', 'c']
 * split(/ ([;:]) /, 3)('a ; b : c') // => ['a', ';', 'b']
 */
export const split = function (
  separator: TextLike | RegExp | Splitter | undefined,
  limit?: number,
): <T extends TextLike>(text: T) => Like<T>[] {
  checkFirstCall('split', arguments, DataAt.First)
  const most = (limit === undefined ? -1 : checkNumber('split', limit)) >>> 0
  if (separator === undefined)
    return text => [like<typeof text>(checkText('split', text))].slice(0, most)
  const hook = hookOf<string[]>('split', separator, Symbol.split)
  if (hook) return throughString(string => hook(string, limit))
  if (isText(separator))
    return splitByNeedle('split', checkedString('split', separator), most, Rest.Dropped)
  const regexp = toRegExp('split', separator)
  if (!isPlain(regexp)) return throughString(string => string.split(regexp, limit))
  return throughString(string => {
    // One piece past the limit stops the engine in time, and shows that there are too many.
    const pieces = string.split(regexp, Math.min(most, Limit.Pieces + 1))
    checkPieces('split', pieces.length)
    return pieces
  })
}
