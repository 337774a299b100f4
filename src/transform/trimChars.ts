import type { Like, TextLike } from '../core/types.js'
import { trimmingChars } from './internal/trimming.js'

/**
 * Removes from both ends the whole code points that are in `chars`. On a view the result shares
 * memory.
 *
 * @example
 * trimChars('_-')('-_a-b_') // => 'a-b'
 */
export const trimChars = (chars: TextLike): (<T extends TextLike>(text: T) => Like<T>) =>
  trimmingChars('trimChars', chars, true, true)
