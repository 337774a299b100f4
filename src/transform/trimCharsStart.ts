import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { trimmingChars } from './internal/trimming.js'

/**
 * Removes the characters in `chars` from the start of the text. It compares whole code points, so a
 * surrogate pair is never cut. For a view, the result shares the view's memory.
 *
 * @example
 * trimCharsStart('0')('00100') // => '100'
 */
export const trimCharsStart = function (chars: TextLike): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall('trimCharsStart', arguments, DataAt.First)
  return trimmingChars('trimCharsStart', chars, true, false)
}
