import { checkText } from './internal/checks.js'
import type { TextLike } from './types.js'

/**
 * The number of UTF-16 code units. O(1).
 *
 * @example
 * length('𠮷a') // => 3
 */
export const length = (text: TextLike): number => checkText('length', text).length
