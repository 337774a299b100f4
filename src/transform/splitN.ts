import { checkNumber, outOfRange } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { Rest, splitByNeedle } from './internal/splitByNeedle.js'

const NAME = 'splitN'

/**
 * Splits the text into at most `count` pieces, of which the last is all the rest of the text.
 * `split` with a limit drops that rest.
 *
 * The separator must not be empty, and `count` is a whole number from 1, or `Infinity`. More than
 * 25 million pieces throw a `RangeError`. The pieces of a view share its memory. The time is
 * linear, even in the worst case.
 *
 * @param count The most pieces to return.
 * @example
 * splitN(' ', 3)('09:00 WARN disk is full') // => ['09:00', 'WARN', 'disk is full']
 * splitN('=', 2)('debug') // => ['debug']
 */
export const splitN = function (
  separator: TextLike,
  count: number,
): <T extends TextLike>(text: T) => Like<T>[] {
  checkFirstCall(NAME, arguments, DataAt.First)
  const needle = checkedString(NAME, separator)
  if (needle === '') throw outOfRange(NAME, 'a separator that is not empty', needle)
  if (Math.floor(checkNumber(NAME, count)) !== count || count < 1)
    throw outOfRange(NAME, 'a count that is a whole number from 1, or Infinity', count)
  return splitByNeedle(NAME, needle, count, Rest.InLastPiece)
}
