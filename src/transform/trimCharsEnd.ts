import type { Like, TextLike } from '../core/types.js'
import { trimmingChars } from './internal/trimming.js'

/**
 * Removes from the end the whole code points that are in `chars`. On a view the result shares
 * memory.
 *
 * @example
 * trimCharsEnd('/')('/a//') // => '/a'
 */
export const trimCharsEnd = (chars: TextLike): (<T extends TextLike>(text: T) => Like<T>) =>
  trimmingChars('trimCharsEnd', chars, false, true)
