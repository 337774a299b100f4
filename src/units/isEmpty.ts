import { checkKind } from '../core/check/checks.js'
import type { TextLike } from '../core/types.js'

/**
 * Whether the text has no code units. A view whose buffer is detached has none.
 *
 * @example
 * isEmpty('') // => true
 * isEmpty(' ') // => false
 */
export const isEmpty = (text: TextLike): boolean => checkKind('isEmpty', text).length === 0
