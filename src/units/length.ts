import { checkKind } from '../core/check/checks.js'
import type { TextLike } from '../core/types.js'

/**
 * Counts the UTF-16 code units of the text, like `String#length`. A view whose buffer is detached
 * has none. O(1).
 *
 * @example
 * length('𠮷a') // => 3
 */
export const length = (text: TextLike): number => checkKind('length', text).length
