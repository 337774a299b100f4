import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { trimmingChars } from './internal/trimming.js'

/**
 * Removes the characters in `chars` from the end of the text. It compares whole code points, so a
 * surrogate pair is never cut. For a view, the result shares the view's memory.
 *
 * @example
 * trimCharsEnd('/')('/a//') // => '/a'
 */
export const trimCharsEnd = function (chars: TextLike): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall('trimCharsEnd', arguments, DataAt.First)
  return trimmingChars('trimCharsEnd', chars, false, true)
}
