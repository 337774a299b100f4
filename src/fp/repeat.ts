import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { repeat as plain } from '../transform/repeat.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Repeats the text, and returns the result in a `Right`. If the count is out of range or the result
 * would be too long, it returns a `Left` with the error. Otherwise the same as `repeat` in
 * `ponystring`.
 *
 * @example
 * repeat(2)('ab') // => { _tag: 'Right', right: 'abab' }
 * repeat(-1)('ab')._tag // => 'Left'
 */
export const repeat = function (count: number) {
  checkFirstCall('repeat', arguments, DataAt.None)
  const run = attempt(() => plain(count))
  return <T extends TextLike>(text: T): Either<DataError, Like<T>> =>
    run._tag === 'Left' ? run : attempt(() => run.right(text))
}
