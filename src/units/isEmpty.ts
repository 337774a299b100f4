import { checkText } from '../core/check/checks.js'
import type { TextLike } from '../core/types.js'

/**
 * Whether the text has no code units.
 *
 * @example
 * isEmpty('') // => true
 * isEmpty(' ') // => false
 */
export const isEmpty = (text: TextLike): boolean => checkText('isEmpty', text).length === 0
