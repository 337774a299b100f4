import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { trimmingChars } from './internal/trimming.js'

/**
 * Removes the characters in `chars` from both ends of the text. It compares whole code points, so a
 * surrogate pair is never cut. For a view, the result shares the view's memory.
 *
 * @example
 * trimChars('_-')('-_a-b_') // => 'a-b'
 */
export const trimChars = function (chars: TextLike): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall('trimChars', arguments, DataAt.First)
  return trimmingChars('trimChars', chars, true, true)
}
