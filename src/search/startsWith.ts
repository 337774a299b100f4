import { checkInteger, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { clamp } from '../core/read/positions.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { standsAt } from './internal/exact/exact.js'

/**
 * Tells whether the text starts with the needle. With `position`, the text is taken to start at
 * that index. A RegExp as the needle throws a `TypeError`.
 *
 * @param needle The text to look for.
 * @example
 * startsWith('Hello')('Hello world!') // => true
 */
export const startsWith = function (needle: TextLike, position = 0) {
  checkFirstCall('startsWith', arguments, DataAt.First)
  const prefix = checkedString('startsWith', needle)
  const start = checkInteger('startsWith', position)
  return (text: TextLike): boolean =>
    standsAt(text, prefix, clamp(start, checkText('startsWith', text).length))
}
