import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { checkTest, startOfTrailing } from './internal/whileHolds.js'

const NAME = 'takeRightWhile'

/**
 * Keeps the end of the text, after the last code point for which `test` is false.
 *
 * `test` gets each code point as a string, even from a view. The time is linear in the part that is
 * tested. For a view, the result shares the view's memory.
 *
 * @example
 * takeRightWhile(char => char !== '/')('src/index.ts') // => 'index.ts'
 */
export const takeRightWhile = function (test: (char: string) => boolean) {
  checkTest(NAME, arguments, test)
  return <T extends TextLike>(text: T): Like<T> =>
    cut(text, startOfTrailing(NAME, text, test), text.length)
}
