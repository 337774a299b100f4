import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { checkTest, endOfLeading } from './internal/whileHolds.js'

const NAME = 'takeWhile'

/**
 * Keeps the start of the text, up to the first code point for which `test` is false.
 *
 * `test` gets each code point as a string, even from a view. The time is linear in the part that is
 * tested. For a view, the result shares the view's memory.
 *
 * @example
 * takeWhile(test(/\d/))('42px') // => '42'
 */
export const takeWhile = function (test: (char: string) => boolean) {
  checkTest(NAME, arguments, test)
  return <T extends TextLike>(text: T): Like<T> => cut(text, 0, endOfLeading(NAME, text, test))
}
