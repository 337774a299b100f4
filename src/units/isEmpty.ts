import { checkText } from './internal/checks.js'
import type { TextLike } from './types.js'

/**
 * Whether the text has no code units.
 *
 * @example
 * isEmpty('') // => true
 * isEmpty(' ') // => false
 */
export const isEmpty = (text: TextLike): boolean => checkText('isEmpty', text).length === 0
