import type { Like, TextLike } from '../core/types.js'
import { trimmingChars } from './internal/trimming.js'

/**
 * Removes from the start the whole code points that are in `chars`. On a view the result shares
 * memory.
 *
 * @example
 * trimCharsStart('0')('00100') // => '100'
 */
export const trimCharsStart = (chars: TextLike): (<T extends TextLike>(text: T) => Like<T>) =>
  trimmingChars('trimCharsStart', chars, true, false)
